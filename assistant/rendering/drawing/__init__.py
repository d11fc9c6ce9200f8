"""The cross-section of a groove: one geometry for the terminal, SVG, PDF and DXF."""
