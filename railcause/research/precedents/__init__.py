"""Has this happened before, and what was recommended? docs/precedents.md tells how accidents are ranked."""
