"""Users' corrections: kept apart from what the reader extracts, and laid over it."""
