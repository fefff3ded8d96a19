"""Trains the reader on a prepared folder, and resumes from the checkpoint there. `npm run train:reader` calls it."""

import argparse
import time
from dataclasses import dataclass
from itertools import islice
from pathlib import Path

import torch

from corpus import Corpus
from export import export
from loss import Objective
from narrowing import narrowed
from neighbours import Neighbours
from network import STATE, SUMMARY, TRAITS, VECTOR, Network
from optimiser import RotatedAdam, RowAdagrad
from pretrained import pretrained_traits

BATCH_TOKENS = 1800
RATE, VECTOR_RATE, WEIGHT_DECAY = 0.004, 0.25, 0.02
WARM_UP_STEPS = 40
STEPS_PER_CHECKPOINT = 250
HELD_OUT_BATCHES = 12
NARROWING_BATCHES = 20


@dataclass(frozen=True)
class Stage:
    """The steps after `start`, up to `end`. The rate holds until a share of `cooling` is left, and then falls."""

    start: int
    end: int
    pace: float
    cooling: float


class Training:
    def __init__(self, folder: Path, seed: int) -> None:
        torch.manual_seed(seed)
        self.seed = seed
        self.checkpoint = folder / "checkpoint.pt"
        self.vocabulary = (folder / "vocabulary.txt").read_text(encoding="utf-8").split("\n")
        self.corpus, self.held_out = Corpus(folder, "training"), Corpus(folder, "held-out")
        traits = folder / "traits.pt"
        if not traits.exists():
            torch.save(pretrained_traits(self.vocabulary, TRAITS), traits)
        self.traits: torch.Tensor = torch.load(traits)
        self.count_words()
        self.take(Network(STATE))
        self.table = torch.zeros(len(self.vocabulary), VECTOR)
        self.table_optimiser = RowAdagrad(self.table)
        self.steps = 0
        if self.checkpoint.exists():
            self.restore()

    def count_words(self) -> None:
        counts = self.corpus.counts(len(self.vocabulary))
        self.neighbours = Neighbours(self.vocabulary, counts)
        self.objective = Objective(torch.from_numpy(counts / counts.sum()).float(), self.traits)

    def take(self, network: Network) -> None:
        self.network, self.optimiser = network, RotatedAdam(network.parameters())

    @property
    def is_narrow(self) -> bool:
        return self.network.from_left.summary is not None

    @torch.no_grad()
    def vectors(self) -> torch.Tensor:
        return self.network.vectors(self.table, self.traits)

    def narrow(self) -> None:
        vectors = self.vectors()
        batches = islice(self.corpus.batches(BATCH_TOKENS, self.neighbours, self.seed), NARROWING_BATCHES)
        self.take(narrowed(self.network, [vectors[batch.shown] for batch in batches]))

    def state(self) -> list[torch.Tensor]:
        return [self.table, *self.network.parameters(), self.table_optimiser.squares, *self.optimiser.state()]

    @torch.no_grad()
    def restore(self) -> None:
        try:
            self.steps, is_narrow, saved = torch.load(self.checkpoint)
            self.take(Network(SUMMARY if is_narrow else STATE))
            for tensor, value in zip(self.state(), saved, strict=True):
                tensor.copy_(value)
        except (ValueError, RuntimeError) as error:
            problem = f"{self.checkpoint} is damaged or is another network's. Delete it to start anew."
            raise SystemExit(problem) from error

    def save(self) -> None:
        unfinished = self.checkpoint.with_suffix(".part")
        torch.save((self.steps, self.is_narrow, [tensor.detach() for tensor in self.state()]), unfinished)
        unfinished.replace(self.checkpoint)

    @torch.no_grad()
    def held_out_losses(self) -> str:
        torch.manual_seed(0)
        batches = islice(self.held_out.batches(BATCH_TOKENS // 2, self.neighbours, 0), 2 * HELD_OUT_BATCHES)
        losses = [self.objective(self.network, self.table, batch) for batch in batches]
        word, rival, case = torch.tensor([[each.word, each.rival, each.case] for each in losses]).mean(0).tolist()
        return f"word {word:.3f}, rival {rival:.4f}, case {case:.4f}"

    def run(self, stage: Stage) -> None:
        if self.steps >= stage.end:
            return
        began, first_step, last_step = time.monotonic(), self.steps, stage.end
        batches = self.corpus.batches(BATCH_TOKENS, self.neighbours, self.seed + stage.start, self.steps - stage.start)
        for batch in islice(batches, last_step - self.steps):
            self.steps += 1
            torch.manual_seed(self.seed * 1_000_003 + self.steps)
            done = self.steps - stage.start
            share_left = 1 - done / (last_step - stage.start)
            pace = stage.pace * min(done / WARM_UP_STEPS, 1, 0.02 + share_left / stage.cooling)
            losses = self.objective(self.network, self.table, batch)
            torch.autograd.backward(losses.total)
            torch.nn.utils.clip_grad_norm_(self.network.parameters(), 1.0)
            self.optimiser.step(done, RATE * pace, WEIGHT_DECAY)
            assert losses.own_parts.grad is not None
            self.table_optimiser.step(losses.rows, losses.own_parts.grad, VECTOR_RATE * pace)
            if self.steps % STEPS_PER_CHECKPOINT == 0 or self.steps == last_step:
                self.save()
                minutes = (time.monotonic() - began) / (self.steps - first_step) * (last_step - self.steps) / 60
                print(f"step {self.steps} of {last_step}, {minutes:.0f} min left; {self.held_out_losses()}", flush=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--steps", type=int, required=True)
    parser.add_argument("--narrow-steps", type=int, required=True)
    parser.add_argument("--balanced-steps", type=int, required=True)
    parser.add_argument("--seed", type=int, required=True)
    parser.add_argument("--threads", type=int, default=1)
    options = parser.parse_args()
    torch.set_num_threads(options.threads)
    # Tiny gradients would otherwise slow the processor many times over.
    torch.set_flush_denormal(True)
    training = Training(options.folder, options.seed)
    torch.set_float32_matmul_precision("medium")
    if not training.is_narrow:
        training.run(Stage(0, options.steps, pace=1, cooling=0.55))
        training.narrow()
    narrow_end = options.steps + options.narrow_steps
    training.run(Stage(options.steps, narrow_end, pace=0.4, cooling=0.9))
    training.corpus.balance()
    training.count_words()
    training.run(Stage(narrow_end, narrow_end + options.balanced_steps, pace=0.25, cooling=0.9))
    # The engine's test needs exact answers.
    torch.set_float32_matmul_precision("highest")
    frequencies = training.objective.log_frequencies.exp()
    export(options.folder, training.network, training.vectors(), frequencies, training.vocabulary)


if __name__ == "__main__":
    main()
