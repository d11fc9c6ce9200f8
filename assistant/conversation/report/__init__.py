"""Turns the calculator's results into the rows and paragraphs of an answer."""
