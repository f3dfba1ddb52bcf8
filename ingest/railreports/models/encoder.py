"""A small fine-tuned transformer, which reads a passage and its segments in one pass. docs/model.md is its card."""

from collections.abc import Sequence
from functools import cache, cached_property, lru_cache
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple

import numpy as np

from railreports.document.pages import Span
from railreports.models.linear import Scores

if TYPE_CHECKING:
    from tokenizers import Tokenizer

WEIGHTS = Path(__file__).with_name("encoder.onnx")
STANCES = ("causal", "fact", "claim", "cleared", "other", "general", "hazard")
MOST_TOKENS = 192


class Encoding(NamedTuple):
    """Probabilities."""

    modes: Scores  # the whole passage and then each segment, by the failures that it asserts
    subjects: Scores  # the modes that the passage speaks of, even to deny them
    stances: Scores  # what the passage does, in the order of STANCES
    links: Scores  # segments by segments: that the one is said to have led to the other


def tokenized(tokenizer: "Tokenizer", text: str, segments: Sequence[Span]) -> tuple[list[int], Scores]:
    """The token ids, and which of them belong to the whole passage and to each segment."""
    tokens = tokenizer.encode(text.encode("utf-8", "replace").decode())  # it refuses a lone surrogate
    starts = np.array([start if end else -1 for start, end in tokens.offsets])
    rows = [np.ones(len(starts)), *((start <= starts) & (starts < end) for start, end in segments)]
    return tokens.ids, np.array(rows, np.float32)


class Encoder:
    """Loads on first use. Each passage is run alone, since quantization would make it depend on its batch."""

    def __init__(self, path: Path) -> None:
        self._path = path
        self.encode = lru_cache(maxsize=512)(self._encode)

    @cached_property
    def _session(self) -> Any:
        import onnxruntime

        options = onnxruntime.SessionOptions()
        options.intra_op_num_threads = 1  # reports are read in parallel processes
        options.log_severity_level = 3
        slower_when_fused = ["SkipLayerNormFusion"]
        return onnxruntime.InferenceSession(
            self._path, options, providers=["CPUExecutionProvider"], disabled_optimizers=slower_when_fused
        )

    @cached_property
    def _metadata(self) -> dict[str, str]:
        return dict(self._session.get_modelmeta().custom_metadata_map)

    @cached_property
    def _tokenizer(self) -> "Tokenizer":
        from tokenizers import Tokenizer

        tokenizer: Tokenizer = Tokenizer.from_str(self._metadata["tokenizer"])
        return tokenizer

    @cached_property
    def modes(self) -> list[str]:
        return self._metadata["modes"].split()

    def _encode(self, text: str, segments: tuple[Span, ...] = ()) -> Encoding:
        ids, members = tokenized(self._tokenizer, text, segments)
        outputs = self._session.run(None, {"ids": np.array([ids], np.int64), "members": members[None]})
        modes, subjects, stances, links = (output[0] for output in outputs)
        is_read = members.max(axis=1)  # a long passage is cut off
        return Encoding(modes * is_read[:, None], subjects, stances, (links * np.outer(is_read, is_read))[1:, 1:])


@cache
def shipped_encoder() -> Encoder:
    return Encoder(WEIGHTS)
