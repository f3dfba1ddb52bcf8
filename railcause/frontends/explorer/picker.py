"""The cause picker, which also finds a cause by its everyday names."""

import streamlit as st

from railcause.common.errors import UsageError
from railcause.frontends.explorer import address
from railcause.frontends.explorer.markup import notice
from railcause.graph.vocabulary import concepts, failure_modes, synonyms
from railcause.presentation.labels import label, modes_in_words
from railcause.sparql.filters import FILTERS

_BY = "="  # in an option, between a mode and the synonym that it is listed by


def chosen_modes(name: str = "mode") -> str:
    """From the address, with commas between."""
    try:
        return ",".join(FILTERS["mode"].texts(address.value(name))) if address.value(name) else ""
    except UsageError:
        notice(f"The address asks for “{address.value(name)}”, which is no cause. It shows its usual view instead.")
        return ""


def pick_cause(chosen: str, caption: str = "Choose a cause", name: str = "mode", *, is_required: bool = False) -> None:
    modes = failure_modes()
    options = sorted(modes, key=lambda mode: (modes[modes[mode].family].label, mode != modes[mode].family, mode))
    options += [chosen] if chosen and chosen not in modes else []
    options += [f"{mode}{_BY}{synonym}" for synonym, mode in synonyms().items()]
    bound = address.bound(name, chosen or None, lambda option: (option or "").partition(_BY)[0])
    st.selectbox(
        caption, options, 0 if is_required else None, _words, placeholder="Any. Type a word, such as SPAD",
        filter_mode="contains", **bound,
    )  # fmt: skip


def _words(option: str) -> str:
    mode, _, synonym = option.partition(_BY)
    if "," in mode:
        return modes_in_words(mode.split(","))
    words = f"{label('mode', mode)} (family)" if mode in concepts("family") else label("mode", mode)
    return f"{synonym} → {words}" if synonym else words
