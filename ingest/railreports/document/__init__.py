"""Source text to cleaned text, sentences and speakers, all traceable to the source."""
