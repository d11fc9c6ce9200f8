"""The answers that are calculated: design, check, solve, gap and ring."""
