"""An answer as text, JSON, drawing or datasheet. Decides nothing."""
