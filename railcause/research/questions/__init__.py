"""Questions in plain words, read by word lists and rules into a query and its parameters."""
