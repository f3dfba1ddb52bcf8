"""Source text to a Document: cleaned text, sections and sentences, all traceable to the source."""
