"""The training loop."""

import random
from typing import NamedTuple

import numpy as np
import torch
from tokenizers import Tokenizer
from torch import Tensor
from torch.nn.functional import binary_cross_entropy_with_logits as cross_entropy
from torch.nn.utils.rnn import pad_sequence
from transformers import get_linear_schedule_with_warmup

from railreports.models.encoder import STANCES, tokenized
from training.encoder.network import Network
from training.passages import LabelledPassage

_BATCH_TOKENS = 900
_LEARNING_RATE, _HEAD_LEARNING_RATE = 1.5e-4, 3e-3
_WARM_UP = 0.06
_SEGMENTS, _SUBJECTS, _STANCES, _LINKS = 0.5, 0.4, 0.4, 0.7  # the weight of each loss, beside 1 for a passage's modes
_UNKNOWN = -1.0


class _Tensors(NamedTuple):
    """A target that is not labelled is _UNKNOWN."""

    ids: Tensor
    members: Tensor
    modes: Tensor
    subjects: Tensor
    stance: Tensor
    links: Tensor
    weight: Tensor


def fine_tune(passages: list[LabelledPassage], tokenizer: Tokenizer, modes: list[str], epochs: int) -> Network:
    torch.manual_seed(0)
    torch.set_num_threads(1)  # repeatable, and on so small a model a second core gains little
    shuffler, network = random.Random(0), Network(len(modes))
    examples = [(passage.share, _tensors(passage, tokenizer, modes)) for passage in passages]
    batches = [
        batch
        for _ in range(epochs)
        for batch in _batches([one for share, one in examples if shuffler.random() < share], shuffler)
    ]
    groups = [
        {"params": [one for one in network.base.parameters() if one.requires_grad], "lr": _LEARNING_RATE},
        {"params": network.heads.parameters(), "lr": _HEAD_LEARNING_RATE},
    ]
    optimizer = torch.optim.AdamW(groups, fused=True)
    schedule = get_linear_schedule_with_warmup(optimizer, int(_WARM_UP * len(batches)), len(batches))
    network.train()
    losses = []
    for step, batch in enumerate(batches, 1):
        loss = _loss(network, _Tensors(*map(_stacked, zip(*batch, strict=True), (0, 0, *[_UNKNOWN] * 5))))
        loss.backward()
        torch.nn.utils.clip_grad_norm_(network.parameters(), 5)
        optimizer.step()
        schedule.step()
        optimizer.zero_grad()
        losses.append(loss.item())
        if step % 200 == 0:
            print(f"step {step:,} of {len(batches):,}: loss {np.mean(losses[-200:]):.3f}", flush=True)
    return network


def _tensors(passage: LabelledPassage, tokenizer: Tokenizer, modes: list[str]) -> _Tensors:
    ids, members = tokenized(tokenizer, passage.text, passage.segments)

    def row(truth: dict[str, float] | None) -> list[float]:
        return [_UNKNOWN if truth is None else truth.get(mode, 0.0) for mode in modes]

    targets = torch.tensor([row(truth) for truth in (passage.truth, *passage.segment_truths)])
    links = torch.full((len(members), len(members)), _UNKNOWN)
    links[1:, 1:] = 0
    for cause, effect in passage.links:
        links[cause + 1, effect + 1] = 1
    is_cut_off = torch.tensor(~members.any(axis=1))
    targets[is_cut_off] = links[is_cut_off] = links[:, is_cut_off] = _UNKNOWN
    stance = [_UNKNOWN if passage.stance is None else float(name == passage.stance) for name in STANCES]
    parts = (ids, members, targets.tolist(), row(passage.subjects), stance, links.tolist(), [passage.weight])
    return _Tensors(*map(torch.tensor, parts))


def _batches(examples: list[_Tensors], shuffler: random.Random) -> list[list[_Tensors]]:
    """Of passages of about one length, so that little is spent on padding."""
    batches: list[list[_Tensors]] = [[]]
    for example in sorted(examples, key=lambda one: len(one.ids) * shuffler.uniform(0.9, 1.1)):
        if len(batches[-1]) * len(example.ids) > _BATCH_TOKENS:
            batches.append([])
        batches[-1].append(example)
    shuffler.shuffle(batches)
    return batches


def _stacked(tensors: tuple[Tensor, ...], padding: float) -> Tensor:
    if tensors[0].dim() == 2:
        width = max(one.shape[1] for one in tensors)
        tensors = tuple(torch.nn.functional.pad(one, (0, width - one.shape[1]), value=padding) for one in tensors)
    return pad_sequence(list(tensors), batch_first=True, padding_value=padding)


def _loss(network: Network, batch: _Tensors) -> Tensor:
    with torch.autocast("cpu", dtype=torch.bfloat16):
        modes, subjects, stances, links = network.logits(batch.ids, batch.members)

    def binary(logits: Tensor, targets: Tensor) -> Tensor:
        return (cross_entropy(logits, targets.clamp(min=0), reduction="none") * (targets >= 0)).flatten(1).sum(1)

    losses = (
        binary(modes[:, :1], batch.modes[:, :1])
        + _SEGMENTS * binary(modes[:, 1:], batch.modes[:, 1:])
        + _SUBJECTS * binary(subjects, batch.subjects)
        - _STANCES * (stances.log_softmax(1) * batch.stance.clamp(min=0)).sum(1)
        + _LINKS * binary(links, batch.links)
    )
    # By the tokens that a batch may hold, so that a passage weighs the same among many short ones or a few long ones.
    return (losses * batch.weight[:, 0]).sum() * 32 / _BATCH_TOKENS
