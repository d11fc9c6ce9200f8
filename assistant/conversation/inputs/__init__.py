"""From what the user said to the inputs of the calculator."""
