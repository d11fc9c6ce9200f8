"""Text to a typed reading. Knows no calculation."""
