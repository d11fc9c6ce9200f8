"""Remembers the design, asks for what is missing, calls the calculator and builds the answer."""
