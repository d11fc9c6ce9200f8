"""Typed inputs to results and checks. Knows no text."""
