"""The base model with its heads, and its export as ONNX."""

import tempfile
from pathlib import Path

import onnx
import torch
from onnxruntime.quantization import quantize_dynamic
from tokenizers import Tokenizer
from torch import Tensor, nn
from transformers import AutoModel

from railreports.models.encoder import MOST_TOKENS, STANCES

BASE_MODEL = "sentence-transformers/all-MiniLM-L6-v2"

_PAIR_WIDTH = 128
_FARTHEST = 4  # segments: pairs that lie further apart are taken to be this far apart
_RARE = -4.0  # the logit that each mode starts from
_MASKED = -1e4


def base_tokenizer() -> Tokenizer:
    tokenizer: Tokenizer = Tokenizer.from_pretrained(BASE_MODEL)
    tokenizer.no_padding()
    tokenizer.enable_truncation(MOST_TOKENS)
    return tokenizer


class Network(nn.Module):  # type: ignore[misc, unused-ignore]  # only `make model` installs PyTorch
    def __init__(self, modes: int) -> None:
        super().__init__()
        self.base = AutoModel.from_pretrained(
            BASE_MODEL, add_pooling_layer=False, attn_implementation="eager", attention_probs_dropout_prob=0.0
        )
        self.base.embeddings.word_embeddings.requires_grad_(False)  # half of the weights, and few are ever seen
        width = 2 * self.base.config.hidden_size
        self.heads = nn.ModuleDict(
            {
                "modes": nn.Linear(width, modes),
                "subjects": nn.Linear(width, modes),
                "stances": nn.Linear(width, len(STANCES)),
                "cause": nn.Linear(width, _PAIR_WIDTH),
                "effect": nn.Linear(width, _PAIR_WIDTH),
                "distance": nn.Embedding(2 * _FARTHEST + 1, _PAIR_WIDTH),
                "link": nn.Sequential(nn.ReLU(), nn.Linear(_PAIR_WIDTH, 1)),
            }
        )

    def logits(self, ids: Tensor, members: Tensor) -> tuple[Tensor, Tensor, Tensor, Tensor]:
        """`members` is batch by segments by tokens, and its first row is the whole passage."""
        mask = (1 - members[:, None, :1]) * _MASKED
        states = self.base.embeddings(input_ids=ids, token_type_ids=torch.zeros_like(ids))
        states = self.base.encoder(states, attention_mask=mask)[0].float()
        heads = self.heads
        with torch.autocast("cpu", enabled=False):
            mean = members @ states / members.sum(2, keepdim=True).clamp(min=1)
            peak = (states[:, None] + (1 - members[..., None]) * _MASKED).max(2).values.clamp(min=-10)
            pooled = torch.cat([mean, peak], 2)
            # A segment opens with its connective, so a link is judged on the first token too.
            opened = torch.cat([mean, (members * (members.cumsum(2) == 1)) @ states], 2)
            places = torch.arange(members.shape[1])
            distances = (places[None] - places[:, None]).clamp(-_FARTHEST, _FARTHEST) + _FARTHEST
            pairs = heads["cause"](opened)[:, :, None] + heads["effect"](opened)[:, None] + heads["distance"](distances)
            modes = heads["modes"](pooled) + _RARE
            subjects = modes[:, 0] + heads["subjects"](pooled[:, 0])
            return modes, subjects, heads["stances"](pooled[:, 0]), heads["link"](pairs)[..., 0]

    def forward(self, ids: Tensor, members: Tensor) -> tuple[Tensor, ...]:
        modes, subjects, stances, links = self.logits(ids, members)
        return modes.sigmoid(), subjects.sigmoid(), stances.softmax(1), links.sigmoid()


def export(network: Network, tokenizer: Tokenizer, modes: list[str], path: Path) -> None:
    """With 8-bit weights, and with the tokenizer and the modes' names in its metadata."""
    example = torch.ones(1, 9, dtype=torch.long), torch.ones(1, 3, 9)
    with tempfile.TemporaryDirectory() as folder:
        torch.onnx.export(
            network.eval(),
            example,
            whole := f"{folder}/whole.onnx",
            input_names=["ids", "members"],
            dynamic_axes={"ids": {1: "tokens"}, "members": {1: "segments", 2: "tokens"}},
            opset_version=17,
            dynamo=False,
        )
        # Seven bits' range, since processors without VNNI overflow on eight and would give other records.
        quantize_dynamic(whole, path, per_channel=True, reduce_range=True)
    model = onnx.load(path)
    onnx.helper.set_model_props(model, {"tokenizer": tokenizer.to_str(), "modes": " ".join(modes), "base": BASE_MODEL})
    onnx.save(model, path)
