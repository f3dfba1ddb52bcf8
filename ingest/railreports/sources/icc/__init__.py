"""The reports of the Interstate Commerce Commission, and of the FRA in the same series."""
