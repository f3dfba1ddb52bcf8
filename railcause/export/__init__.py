"""The graph in the formats of other tools. Importing this is quick: the writers load when they are used."""

from railcause.export.formats import CONTENTS, FORMATS, Format

__all__ = ["CONTENTS", "FORMATS", "Format"]
