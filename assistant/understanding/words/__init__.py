"""A message as words and numbers, each word with its concepts."""
