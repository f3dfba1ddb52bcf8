"""Users' files to text: finding them, and decoding each format."""
