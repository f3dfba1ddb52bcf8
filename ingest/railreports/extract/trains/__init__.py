"""The trains of the accident."""
