"""The prepared text, served as batches of sentences of one length, with the flaws that typed text has."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import torch
from numpy.typing import NDArray

from neighbours import Neighbours

# The first symbols of every vocabulary, as in src/engine/reader/symbols.ts.
START, END, UNKNOWN = 0, 1, 2
UNJUDGED_CASE = 3

LONGEST_SENTENCE = 56
# Shares of sentences that stop early, as while the user types, or lack only their final mark.
CUT_SHORT, UNMARKED = 0.08, 0.08
# Shares of words that the reader is shown as unknown, or as a word of similar spelling.
HIDDEN, MISTYPED = 0.012, 0.015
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


class Corpus:
    def __init__(self, folder: Path, name: str) -> None:
        self.ids = np.fromfile(folder / f"{name}.ids", dtype="<u2").astype(np.int64)
        self.cases = np.fromfile(folder / f"{name}.cases", dtype=np.uint8).astype(np.int64)
        ends = np.flatnonzero(self.ids == END)
        self.starts = np.concatenate([[0], ends[:-1] + 1])
        self.lengths = np.minimum(ends - self.starts, LONGEST_SENTENCE)
        self.shares = np.ones(len(self.starts))
        self.source_ends = np.fromfile(folder / f"{name}.sources", dtype="<u4").astype(np.int64)

    def balance(self) -> None:
        """From now on, a pass takes only a share of the sentences of a large source."""
        sizes = np.diff(self.source_ends, prepend=0)
        sources = np.searchsorted(self.source_ends, self.starts, side="right")
        self.shares = np.minimum(1, TOKENS_PER_SOURCE / sizes[sources])

    def counts(self, symbols: int) -> NDArray[np.float64]:
        """How often a pass has each symbol, and once more."""
        shares = np.repeat(self.shares, np.diff(self.starts, append=len(self.ids)))
        return np.bincount(self.ids, shares, minlength=symbols).astype(np.float64) + 1

    def plan_epoch(self, batch_tokens: int, random: np.random.Generator) -> list[tuple[Integers, int]]:
        """Each batch of one pass over the text: where its sentences start, and their length."""
        chance = random.random(len(self.lengths))
        lengths = np.where(chance < UNMARKED, self.lengths - 1, self.lengths)
        lengths = np.where(chance > 1 - CUT_SHORT, random.integers(2, self.lengths + 1), lengths)
        by_length: defaultdict[int, list[int]] = defaultdict(list)
        for sentence in random.permutation(np.flatnonzero(random.random(len(lengths)) < self.shares)):
            by_length[int(lengths[sentence])].append(int(self.starts[sentence]))
        plan = [
            (starts, length)
            for length, members in by_length.items()
            for starts in np.array_split(np.array(members), max(1, round(len(members) * length / batch_tokens)))
        ]
        return [plan[i] for i in random.permutation(len(plan))]

    def batch(self, starts: Integers, length: int, neighbours: Neighbours, random: np.random.Generator) -> Batch:
        places = starts[:, None] + np.arange(length)
        meant = self.ids[places]
        rivals, rival_odds = neighbours.draw(meant, random)
        chance = random.random(meant.shape)
        shown = np.where(chance < MISTYPED, rivals, np.where(chance > 1 - HIDDEN, UNKNOWN, meant))
        shown = np.pad(shown, ((0, 0), (1, 1)), constant_values=((0, 0), (START, END)))
        flat = (torch.from_numpy(array.ravel()) for array in (meant, rivals, rival_odds, self.cases[places]))
        return Batch(torch.from_numpy(shown), *flat)

    def batches(self, batch_tokens: int, neighbours: Neighbours, seed: int, skip: int = 0) -> Iterator[Batch]:
        """Epoch after epoch. A batch depends only on the seed and its number, so a resumed run sees the same ones."""
        planner = np.random.default_rng(seed)
        number = 0
        while True:
            for starts, length in self.plan_epoch(batch_tokens, planner):
                number += 1
                if number > skip:
                    yield self.batch(starts, length, neighbours, np.random.default_rng([seed, number]))
