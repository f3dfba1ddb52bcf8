"""What a passage is about: the cues of each failure mode, and the learned model."""
