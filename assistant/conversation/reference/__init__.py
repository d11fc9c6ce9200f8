"""Answers that are looked up rather than calculated: materials, rules, faults and the books themselves."""
