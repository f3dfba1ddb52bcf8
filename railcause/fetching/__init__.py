"""Downloads from the publishers of accident records. It runs only when the user asks for a fetch."""
