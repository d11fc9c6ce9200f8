"""Loads the data files under knowledge/ into typed objects that carry their citation."""
