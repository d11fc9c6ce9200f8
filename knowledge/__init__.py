"""Handbook tables and rules, standard sizes, and the texts in each language."""
