"""The prepared text, served as batches of sentences of one length, with the flaws that typed text has."""

from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import torch
from numpy.typing import NDArray

from neighbours import Neighbours

# The first symbols of every vocabulary, as in src/engine/reader/symbols.ts.
START, END, UNKNOWN = 0, 1, 2
STOPS_AND_COMMAS = range(20, 24)
UNJUDGED_CASE = 3

FEWEST_TOKENS, LONGEST_SENTENCE = 2, 56
# Shares of sentences that stop early, as while the user types, or lack only their final mark.
CUT_SHORT, UNMARKED = 0.08, 0.08
# Shares of sentences that have no stops and commas, and that also run on into the next.
UNPUNCTUATED, RUN_ON = 0.12, 0.08
# Shares of words that the reader is shown as unknown, or as a word of similar spelling.
HIDDEN, MISTYPED = 0.012, 0.008
# The share of sentences that a poor speller typed, and of their words that are mistyped.
SLOPPY, MISTYPED_WHEN_SLOPPY = 0.12, 0.1
# A balanced pass takes about this many tokens of each source, so that no subject outweighs the others.
TOKENS_PER_SOURCE = 700_000

Integers = NDArray[np.int64]


@dataclass(frozen=True)
class Batch:
    shown: torch.Tensor  # [sentences, length + 2], from START to END
    meant: torch.Tensor  # [sentences * length], as are the rest
    rivals: torch.Tensor
    rival_odds: torch.Tensor
    cases: torch.Tensor


@dataclass(frozen=True)
class Stream:
    """Sentences laid end to end, each closed by END."""

    ids: Integers
    cases: Integers

    def lengths(self) -> Integers:
        """With the END."""
        return np.diff(np.flatnonzero(self.ids == END), prepend=-1)

    def only(self, is_kept: NDArray[np.bool_]) -> "Stream":
        return Stream(self.ids[is_kept], self.cases[is_kept])

    def with_run_ons(self, random: np.random.Generator) -> "Stream":
        """Some sentences lose their marks, and most of those run on into the next."""
        lengths = self.lengths()
        chance = np.repeat(random.random(len(lengths)), lengths)
        is_mark = np.isin(self.ids, STOPS_AND_COMMAS)
        is_lost = (is_mark & (chance < UNPUNCTUATED)) | ((self.ids == END) & (chance < RUN_ON))
        is_lost[-1] = False
        return self.only(~is_lost)

    def plan(self, batch_tokens: int, random: np.random.Generator) -> list[tuple[Integers, int]]:
        """Each batch of one pass: where its sentences start, and their length."""
        spans = self.lengths()
        starts = (np.cumsum(spans) - spans)[spans > FEWEST_TOKENS]
        whole = np.minimum(spans[spans > FEWEST_TOKENS] - 1, LONGEST_SENTENCE)
        chance = random.random(len(whole))
        lengths = np.where(chance < UNMARKED, whole - 1, whole)
        lengths = np.where(chance > 1 - CUT_SHORT, random.integers(2, whole + 1), lengths)
        by_length = {int(length): random.permutation(starts[lengths == length]) for length in np.unique(lengths)}
        plan = [
            (some, length)
            for length, members in by_length.items()
            for some in np.array_split(members, max(1, round(len(members) * length / batch_tokens)))
        ]
        return [plan[i] for i in random.permutation(len(plan))]

    def batch(self, starts: Integers, length: int, neighbours: Neighbours, random: np.random.Generator) -> Batch:
        places = starts[:, None] + np.arange(length)
        meant = self.ids[places]
        rivals, rival_odds = neighbours.draw(meant, random)
        chance = random.random(meant.shape)
        mistyped = np.where(random.random((len(starts), 1)) < SLOPPY, MISTYPED_WHEN_SLOPPY, MISTYPED)
        shown = np.where(chance < mistyped, rivals, np.where(chance > 1 - HIDDEN, UNKNOWN, meant))
        shown = np.pad(shown, ((0, 0), (1, 1)), constant_values=((0, 0), (START, END)))
        flat = (torch.from_numpy(array.ravel()) for array in (meant, rivals, rival_odds, self.cases[places]))
        return Batch(torch.from_numpy(shown), *flat)


class Corpus:
    def __init__(self, folder: Path, name: str) -> None:
        self.stream = Stream(
            np.fromfile(folder / f"{name}.ids", dtype="<u2").astype(np.int64),
            np.fromfile(folder / f"{name}.cases", dtype=np.uint8).astype(np.int64),
        )
        self.lengths = self.stream.lengths()
        self.shares = np.ones(len(self.lengths))
        self.source_ends = np.fromfile(folder / f"{name}.sources", dtype="<u4").astype(np.int64)

    def balance(self) -> None:
        """From now on, a pass takes only a share of the sentences of a large source."""
        sizes = np.diff(self.source_ends, prepend=0)
        sources = np.searchsorted(self.source_ends, np.cumsum(self.lengths))
        self.shares = np.minimum(1, TOKENS_PER_SOURCE / sizes[sources])

    def counts(self, symbols: int) -> NDArray[np.float64]:
        """How often a pass has each symbol, and once more."""
        shares = np.repeat(self.shares, self.lengths)
        return np.bincount(self.stream.ids, shares, minlength=symbols).astype(np.float64) + 1

    def batches(self, batch_tokens: int, neighbours: Neighbours, seed: int, skip: int = 0) -> Iterator[Batch]:
        """Pass after pass. A batch depends only on the seed and its number, so a resumed run sees the same ones."""
        planner = np.random.default_rng(seed)
        number = 0
        while True:
            is_taken = np.repeat(planner.random(len(self.shares)) < self.shares, self.lengths)
            stream = self.stream.only(is_taken).with_run_ons(planner)
            for starts, length in stream.plan(batch_tokens, planner):
                number += 1
                if number > skip:
                    yield stream.batch(starts, length, neighbours, np.random.default_rng([seed, number]))
