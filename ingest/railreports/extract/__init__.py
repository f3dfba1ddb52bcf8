"""One extractor for each kind of fact. `pipeline.py` lists them, and none knows which source it is reading."""
