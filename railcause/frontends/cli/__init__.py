"""The `railcause` command. Each command is a thin call to the Python API."""
