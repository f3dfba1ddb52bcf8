"""The graph in the formats of other tools. `formats` lists them, and loads none of the slow writers."""
