"""What a report recommends."""
