"""The first ranking, of all accidents: by their causes, kind, equipment and whole texts."""

from functools import cache

import numpy as np

from railcause.graph.vocabulary import failure_modes, modes_under
from railcause.research.precedents.account import Understanding
from railcause.research.precedents.catalogue import Catalogue, Mask, Scores
from railcause.research.precedents.words import in_both_dialects
from railcause.storage.database import Database
from railcause.storage.search import relevance

# Beside 1 for having every cause of the account.
_TEXT, _KIND, _EQUIPMENT = 0.15, 0.05, 0.05
_REMEDY, _ANY_REMEDY = 0.08, 0.04  # a recommendation aimed at the cause, and one aimed at any
QUOTE = 0.25  # for a quote that has all the account's words, which only the first accidents are read for
# A form has a code and no findings or recommendations, and a store may hold a hundred of them to each investigation.
CODED = 0.5
_BROADER = 0.3  # of a match, for a cause that is recorded only as a wider one
_SHARPNESS = 3  # an account's likeliest cause is mostly its point, and the others its setting


@cache
def narrower(mode: str) -> tuple[str, ...]:
    """The mode itself, and those that are cases of it."""
    return tuple(one.id for one in modes_under(mode))


def broader(mode: str) -> tuple[str, ...]:
    """Not its family: a cause that is recorded only as a family is mostly none of the family's modes."""
    return tuple(filter(None, [failure_modes()[mode].broader]))


def rank(database: Database, catalogue: Catalogue, account: Understanding, allowed: Mask) -> tuple[list[int], Scores]:
    """The places of the precedents, the best first, and every accident's score.

    A precedent has a cause of the account. Only if no accident does is it enough to have some of its words.
    """
    causes, remedies = _cause_scores(catalogue, account)
    by_cause = allowed & (causes > 0)
    candidates = by_cause if by_cause.any() else allowed
    text = _text_scores(database, catalogue, account, candidates)
    scores = causes + _TEXT * text + _REMEDY * remedies + _KIND * catalogue.having("kind", *account.kinds)
    scores += _ANY_REMEDY * catalogue.having("remedy", *failure_modes())
    for name in account.equipment:
        scores += _EQUIPMENT / len(account.equipment) * catalogue.having("equipment", name)
    scores[catalogue.is_coded] *= CODED
    places = np.flatnonzero(by_cause if by_cause.any() else text > 0)
    return places[np.argsort(-scores[places], kind="stable")].tolist(), scores


def _cause_scores(catalogue: Catalogue, account: Understanding) -> tuple[Scores, Scores]:
    """From 0 to 1: for having the account's causes, and for having them with a recommendation aimed at each."""
    scores, remedies = np.zeros(len(catalogue.ids)), np.zeros(len(catalogue.ids))
    total = sum(probability**_SHARPNESS for probability in account.causes.values())
    for mode, probability in account.causes.items():
        own = catalogue.weights(*narrower(mode))
        share = probability**_SHARPNESS / total
        scores += share * np.where(own > 0, own, _BROADER * catalogue.weights(*broader(mode)))
        remedies += share * own * catalogue.having("remedy", *narrower(mode))
    return scores, remedies


def _text_scores(database: Database, catalogue: Catalogue, account: Understanding, candidates: Mask) -> Scores:
    """BM25, from 0 to 1. Forms and reports are scaled apart, since it favours a short text."""
    serials = catalogue.serials[candidates].tolist()
    found = relevance(database, in_both_dialects(account.words.values()), serials)
    scores = np.zeros(len(catalogue.ids))
    scores[candidates] = [found.get(serial, 0) for serial in serials]
    for group in (catalogue.is_coded, ~catalogue.is_coded):
        scores[group] /= scores[group].max(initial=0) or 1
    return scores
