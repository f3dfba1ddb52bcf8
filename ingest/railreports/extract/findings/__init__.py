"""The findings that a report lists."""
