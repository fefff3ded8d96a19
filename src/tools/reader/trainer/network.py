"""The sentence reader, after context2vec (Melamud et al. 2016). src/engine/reader/ repeats its arithmetic.

One LSTM reads up to each position from the left and one from the right, and neither sees the word that stands there.
Their summaries and the two neighbours give a query. A word's fit is the query's dot product with the word's vector.
"""

from dataclasses import dataclass

import torch
from torch import nn

VECTOR, STATE, SUMMARY, HIDDEN, CASE_HIDDEN, CASES = 160, 192, 64, 320, 64, 3
TRAITS = 640
START_SPREAD = 0.4


@dataclass(frozen=True)
class Reading:
    queries: torch.Tensor
    case_scores: torch.Tensor


class Direction(nn.Module):
    """An LSTM that passes on a summary of its state. A wide one passes on the state itself."""

    def __init__(self, width: int) -> None:
        super().__init__()
        self.of_word = nn.Linear(VECTOR, 4 * STATE)
        self.of_summary = nn.Linear(width, 4 * STATE, bias=False)
        self.summary = nn.Linear(STATE, width, bias=False) if width < STATE else None

    def forward(self, vectors: torch.Tensor) -> torch.Tensor:
        # PyTorch's fast LSTM has no projection, so it is given the product of the two matrices.
        of_state = self.of_summary.weight if self.summary is None else self.of_summary.weight @ self.summary.weight
        weights = [self.of_word.weight, of_state, self.of_word.bias, torch.zeros(4 * STATE)]
        weights = [each.to(vectors.dtype) for each in weights]
        start = vectors.new_zeros(1, len(vectors), STATE)
        states = torch.lstm(vectors, [start, start], weights, True, 1, 0.0, True, False, True)[0]
        return states if self.summary is None else nn.functional.linear(states, self.summary.weight)


class Network(nn.Module):
    """All but each word's own part of its vector, since a step touches only a few of those."""

    def __init__(self, width: int) -> None:
        super().__init__()
        # The rest of a vector comes from the word's pretrained traits, so what one word teaches reaches its kin.
        self.of_traits = nn.Parameter(START_SPREAD * torch.eye(VECTOR, TRAITS))
        self.from_left, self.from_right = Direction(width), Direction(width)
        self.hidden = nn.Linear(2 * width + 2 * VECTOR, HIDDEN)
        self.query = nn.Linear(HIDDEN, VECTOR)
        self.case_hidden = nn.Linear(HIDDEN + VECTOR, CASE_HIDDEN)
        self.case = nn.Linear(CASE_HIDDEN, CASES)

    def vectors(self, own: torch.Tensor, traits: torch.Tensor) -> torch.Tensor:
        return own + nn.functional.linear(traits, self.of_traits)

    def forward(self, vectors: torch.Tensor) -> Reading:
        """`vectors` is [sentences, length + 2, VECTOR]. The result has a row for each token between the two ends."""
        before, own, after = vectors[:, :-2], vectors[:, 1:-1], vectors[:, 2:]
        left = self.from_left(before)
        right = self.from_right(after.flip(1)).flip(1)
        hidden = torch.relu(self.hidden(torch.cat([left, right, before, after], dim=2).flatten(0, 1)))
        case_hidden = torch.relu(self.case_hidden(torch.cat([hidden, own.flatten(0, 1)], dim=1)))
        return Reading(self.query(hidden), self.case(case_hidden))
