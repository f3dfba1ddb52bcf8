"""Trains and scores the learned model. docs/model.md tells how to run it."""
