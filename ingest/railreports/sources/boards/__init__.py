"""One reader for the boards that list their findings. All that is peculiar to a board is in its TOML profile."""
