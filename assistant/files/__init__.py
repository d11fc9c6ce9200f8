"""Reads the files that users bring (stock lists, questions, mails) and writes the ones that they ask for."""
