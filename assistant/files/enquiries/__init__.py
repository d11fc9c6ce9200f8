"""Reads what `oring batch` answers: questions, or a customer's table of rings, sizes and conditions."""
