"""How a passage asserts the failures that it is about, and the factors and links that follow from that."""
