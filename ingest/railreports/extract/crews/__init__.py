"""The people who acted, and what became of them."""
