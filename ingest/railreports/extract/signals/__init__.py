"""Signals, their aspect tables, and what they showed."""
