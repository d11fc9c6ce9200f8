"""From statements to facts, with a scorer for what the grammar leaves open."""
