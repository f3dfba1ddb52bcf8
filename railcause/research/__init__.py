"""Answers that take more than counting: comparisons, trends, and all that is known of one cause."""
