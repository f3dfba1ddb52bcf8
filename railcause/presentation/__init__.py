"""Records and results in the forms that people read, for the command line, the explorer and the exports alike."""
