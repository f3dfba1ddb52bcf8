"""One colour for each cause family, the same in every chart and diagram."""

from railcause.graph.vocabulary import failure_modes

FAMILY_COLOURS = {
    "signal-observance": "#c8553d",
    "speed-and-handling": "#e39b3b",
    "movement-authority": "#3f72af",
    "switch-operation": "#8a63b0",
    "yard-switching": "#7d2e54",
    "crew-alertness": "#d981a5",
    "judgement": "#b0527f",
    "signal-apparatus": "#c2b23a",
    "switch-locking": "#2a9d8f",
    "train-protection": "#74b7d9",
    "track-and-structures": "#8c6a4f",
    "rolling-stock": "#4d7c4a",
    "outside-influence": "#9cc069",
    "public-interface": "#1f7f8f",
    "management": "#46506b",
    "organisation": "#6f7fd0",
    "unexplained": "#a3a7ad",
}
INK = "#22303c"
ACCENT = "#2f5d8a"
NEUTRAL = "#76889b"  # for bars that stand for no cause


def mode_colour(mode: str) -> str:
    """The colour of a family, or of a mode's family."""
    return FAMILY_COLOURS[failure_modes()[mode].family]


def tint(colour: str, strength: float = 0.25) -> str:
    """The colour thinned with white, to lie behind text."""
    channels = (int(colour[i : i + 2], 16) for i in (1, 3, 5))
    return "#" + "".join(f"{round(255 - (255 - channel) * strength):02x}" for channel in channels)
