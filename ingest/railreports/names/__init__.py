"""One name for each railroad and state, however it is printed."""
