"""The data file: one SQLite database with the conversations, settings, progress and stock list."""
