"""Turns a wide network into the narrow one that ships, which needs half the multiplications."""

import torch

from network import STATE, SUMMARY, Network

# How much a row of the head counts beside a row of the gates, of which there are many more.
HEAD_WEIGHT = 3.0
# Gives the two factors weights of a like size, so that one rate suits both.
BALANCE = 2.0


def factors(weights: torch.Tensor, states: torch.Tensor) -> tuple[torch.Tensor, torch.Tensor]:
    """Two thin matrices whose product acts most like `weights` on these states."""
    kept = torch.linalg.eigh(weights @ (states.T @ states) @ weights.T)[1][:, -SUMMARY:]
    axes, mixing = torch.linalg.qr(weights.T @ kept)
    return kept @ mixing.T / BALANCE, BALANCE * axes.T


@torch.no_grad()
def narrowed(wide: Network, samples: list[torch.Tensor]) -> Network:
    """`samples` are batches of word vectors, which show what the states are like."""
    weights = wide.state_dict()
    of_left, of_right, of_neighbours = weights["hidden.weight"].tensor_split([STATE, 2 * STATE], dim=1)
    sides = [
        ("from_left", of_left, [wide.from_left(each[:, :-2]) for each in samples]),
        ("from_right", of_right, [wide.from_right(each[:, 2:].flip(1)) for each in samples]),
    ]
    head = []
    for name, of_side, states in sides:
        users = torch.cat([weights[f"{name}.of_summary.weight"], HEAD_WEIGHT * of_side])
        of_summary, weights[f"{name}.summary.weight"] = factors(users, torch.cat([s.flatten(0, 1) for s in states]))
        weights[f"{name}.of_summary.weight"] = of_summary[: 4 * STATE]
        head.append(of_summary[4 * STATE :] / HEAD_WEIGHT)
    weights["hidden.weight"] = torch.cat([*head, of_neighbours], dim=1)
    narrow = Network(SUMMARY)
    narrow.load_state_dict(weights)
    return narrow
