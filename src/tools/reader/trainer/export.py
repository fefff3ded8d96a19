"""Writes a trained network for src/tools/reader/pack.ts, and its answers to a few sentences for the engine's test."""

import json
from pathlib import Path

import torch
from torch import nn

from corpus import END, START, UNKNOWN
from loss import FIT_SCALE
from network import CASES, SUMMARY, Direction, Network

SAMPLES = [
    "please retain a copy for your records .",
    "we met in london , and the <word> was",
    "hello",
    "if the build fails again ( as it did on <number> may ) , ask the team that owns <code> what they changed ?",
]
PROBES = ["the", "retain", "retrain", "was", "<word>ing", "."]
# The engine takes 32 rows of a layer at a time.
UNUSED = 32 - CASES


def layers_of_direction(direction: Direction) -> list[tuple[torch.Tensor, torch.Tensor]]:
    assert direction.summary is not None
    gates = torch.cat([direction.of_word.weight, direction.of_summary.weight], dim=1)
    return [(gates, direction.of_word.bias), (direction.summary.weight, torch.zeros(SUMMARY))]


def layers_of(network: Network) -> list[tuple[torch.Tensor, torch.Tensor]]:
    """Weights and biases, in the order of LAYERS in src/engine/reader/format.ts."""
    return [
        *layers_of_direction(network.from_left),
        *layers_of_direction(network.from_right),
        (network.hidden.weight, network.hidden.bias),
        (FIT_SCALE * network.query.weight, FIT_SCALE * network.query.bias),
        (network.case_hidden.weight, network.case_hidden.bias),
        (nn.functional.pad(network.case.weight, (0, 0, 0, UNUSED)), nn.functional.pad(network.case.bias, (0, UNUSED))),
    ]


def answers(network: Network, table: torch.Tensor, vocabulary: list[str], sentence: str) -> dict[str, object]:
    ids = {symbol: index for index, symbol in enumerate(vocabulary)}
    symbols = [ids.get(symbol, UNKNOWN) for symbol in sentence.split()]
    probes = [ids.get(symbol, UNKNOWN) for symbol in PROBES]
    reading = network.forward(table[[START, *symbols, END]][None])
    fits = FIT_SCALE * reading.queries @ table[probes].T
    capitals = reading.case_scores[:, 1] - reading.case_scores[:, 0]

    def in_log10(values: torch.Tensor) -> object:
        return (values.double() / torch.tensor(10.0).log()).round(decimals=3).tolist()

    return {"symbols": symbols, "probes": probes, "fits": in_log10(fits), "capitals": in_log10(capitals)}


@torch.no_grad()
def export(
    folder: Path, network: Network, table: torch.Tensor, frequencies: torch.Tensor, vocabulary: list[str]
) -> None:
    weights, biases = zip(*layers_of(network), strict=True)
    parts = {"vectors": [table], "frequencies": [frequencies.log10()], "weights": [*weights], "biases": [*biases]}
    for name, tensors in parts.items():
        torch.cat([tensor.flatten() for tensor in tensors]).numpy().astype("<f4").tofile(folder / f"{name}.f32")
    samples = [answers(network, table, vocabulary, sentence) for sentence in SAMPLES]
    (folder / "samples.json").write_text(json.dumps(samples) + "\n", encoding="utf-8")
