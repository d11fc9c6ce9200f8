"""Reads a company's ring list from a table."""
