"""Users' files to text: finding them, and decoding each format."""

# It marks a folder as a store, which holds no files to read. SQLite's side files begin with it too.
STORE_FILE = "railcause.sqlite"
