"""The operating rules that a report prints or cites."""
