"""The question grammar and a word list per language."""
