"""Rating and choosing a material, for a design and for a question about the material alone."""
