"""What training minimises. A word's score is its fit plus the log of its frequency, so a fit is a log odds ratio."""

from dataclasses import dataclass

import torch
from torch.nn import functional

from corpus import UNJUDGED_CASE, Batch
from network import Network
from precision import HAS_SHORT_FLOATS, PRECISION

# The softmax runs over the commonest words and a draw from the rest.
COMMONEST, DRAWN = 224, 352
# Keeps the scores near true log probabilities, so that the engine never has to sum over the vocabulary.
NORMALISING = 0.05
RIVAL_WEIGHT, CASE_WEIGHT = 3.0, 3.0
# Word vectors enter the network at about unit size, and are scaled down for the dot product.
FIT_SCALE = 0.25


@dataclass(frozen=True)
class Losses:
    word: torch.Tensor
    rival: torch.Tensor
    case: torch.Tensor
    total: torch.Tensor
    # The words that took part, and the copy of their vectors' own parts that holds the gradient.
    rows: torch.Tensor
    own_parts: torch.Tensor


class Objective:
    def __init__(self, frequencies: torch.Tensor, traits: torch.Tensor) -> None:
        self.traits = traits.to(PRECISION)
        self.log_frequencies = frequencies.log()
        self.commonest = frequencies.topk(COMMONEST).indices
        self.chances = frequencies.pow(0.75).index_fill(0, self.commonest, 0)
        self.chances /= self.chances.sum()

    def __call__(self, network: Network, table: torch.Tensor, batch: Batch) -> Losses:
        with torch.autocast("cpu", enabled=HAS_SHORT_FLOATS):
            return self.measure(network, table, batch)

    def measure(self, network: Network, table: torch.Tensor, batch: Batch) -> Losses:
        drawn = torch.multinomial(self.chances, DRAWN, replacement=True)
        others = torch.cat([self.commonest, drawn])
        groups = [batch.shown.flatten(), batch.meant, batch.rivals, others]
        rows, places = torch.cat(groups).unique(return_inverse=True)
        own_parts = table[rows].requires_grad_()
        vectors = network.vectors(own_parts, self.traits[rows])
        shown, meant, rivals, other = functional.embedding(places, vectors).split([len(group) for group in groups])
        reading = network(shown.view(*batch.shown.shape, -1).to(PRECISION))
        queries = reading.queries.float() * FIT_SCALE

        own = (queries * meant).sum(1) + self.log_frequencies[batch.meant]
        bias = self.log_frequencies[others]
        bias[COMMONEST:] -= (DRAWN * self.chances[drawn]).log()
        scores = (queries @ other.T + bias).masked_fill_(others == batch.meant[:, None], -1e4)
        log_total = torch.logaddexp(own, scores.logsumexp(1))
        word = (log_total - own).mean()

        rival_score = (queries * rivals).sum(1) + self.log_frequencies[batch.rivals]
        contested = batch.rivals != batch.meant
        rival = (functional.softplus(rival_score - own - batch.rival_odds) * contested).mean()
        case = functional.cross_entropy(reading.case_scores, batch.cases, ignore_index=UNJUDGED_CASE, reduction="sum")
        case = case / len(batch.cases)
        total = word + NORMALISING * log_total.square().mean() + RIVAL_WEIGHT * rival + CASE_WEIGHT * case
        return Losses(word, rival, case, total, rows, own_parts)
