"""The exercise generators. Each takes dice and gives an exercise, or None when the throw does not serve."""
