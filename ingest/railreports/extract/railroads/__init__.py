"""The railroads that a text names."""
