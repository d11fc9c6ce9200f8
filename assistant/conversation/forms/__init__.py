"""Questions that come as named fields and not as a sentence: a program's arguments, or a row of a table."""
