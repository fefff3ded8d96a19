"""A small public language model that continues many texts side by side. It is SmolLM2's arithmetic, made fast."""

import json
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

import torch
from huggingface_hub import hf_hub_download
from safetensors.torch import load_file
from tokenizers import CompiledTokenizer, Tokenizer
from torch.nn import functional

from precision import HAS_SHORT_FLOATS, PRECISION

MODEL = "HuggingFaceTB/SmolLM2-135M"
HEAD = 64
# A normalised state has a mean square of 1, so one scale fits it into 8 bits.
STATE_SCALE = 30.0


def load_tokenizer() -> CompiledTokenizer:
    return Tokenizer.from_file(hf_hub_download(MODEL, "tokenizer.json")).compile()


class Rounded:
    """A matrix in 8 bits, which multiplies twice as fast. It takes a state, and normalises it first."""

    def __init__(self, weights: torch.Tensor) -> None:
        scales = weights.abs().amax(1) / 127
        self.weights = (weights / scales[:, None]).round().to(torch.int8).T.contiguous()
        self.scales = (scales / STATE_SCALE).bfloat16()

    def __call__(self, state: torch.Tensor) -> torch.Tensor:
        scale = STATE_SCALE * state.shape[1] ** 0.5 / state.norm(dim=1, keepdim=True)
        rounded = (state * scale).round_().clamp_(-127, 127).to(torch.int8)
        return torch._int_mm(rounded, self.weights).bfloat16().mul_(self.scales)


class Exact:
    """The same without rounding, for a processor that lacks short floats and would be far slower with them."""

    def __init__(self, weights: torch.Tensor) -> None:
        self.weights = weights

    def __call__(self, state: torch.Tensor) -> torch.Tensor:
        return functional.linear(functional.rms_norm(state, state.shape[1:]), self.weights)


@dataclass(frozen=True)
class Layer:
    attention_in: Rounded | Exact
    attention_out: torch.Tensor
    gates: Rounded | Exact
    gates_out: torch.Tensor


class Writer:
    def __init__(self) -> None:
        config = json.loads(Path(hf_hub_download(MODEL, "config.json")).read_text(encoding="utf-8"))
        stored = load_file(hf_hub_download(MODEL, "model.safetensors"))
        self.heads, self.key_heads = config["num_attention_heads"], config["num_key_value_heads"]
        self.speeds = config["rope_theta"] ** -(torch.arange(0, HEAD, 2) / HEAD)
        # A few numbers of the state are huge, and would not fit 8 bits. A random rotation spreads them over all,
        # and changes no result.
        rotation: torch.Tensor = torch.linalg.qr(torch.randn(config["hidden_size"], config["hidden_size"]))[0]

        def weight(name: str) -> torch.Tensor:
            return stored[f"model.{name}.weight"].float()

        def reading(norm: str, *names: str) -> Rounded | Exact:
            weights = (torch.cat([weight(name) for name in names]) * weight(norm)) @ rotation
            return Rounded(weights) if HAS_SHORT_FLOATS else Exact(weights)

        def writing(name: str) -> torch.Tensor:
            return (rotation.T @ weight(name)).to(PRECISION)

        self.vectors = weight("embed_tokens") @ rotation
        self.output = reading("norm", "embed_tokens")
        self.layers = [
            Layer(
                reading(f"{at}.input_layernorm", *(f"{at}.self_attn.{part}_proj" for part in "qkv")),
                writing(f"{at}.self_attn.o_proj"),
                reading(f"{at}.post_attention_layernorm", f"{at}.mlp.gate_proj", f"{at}.mlp.up_proj"),
                writing(f"{at}.mlp.down_proj"),
            )
            for at in (f"layers.{number}" for number in range(config["num_hidden_layers"]))
        ]

    def scores(self, texts: torch.Tensor) -> Iterator[torch.Tensor]:
        """Reads one column of tokens after another, and gives the scores of the next, which the caller then fills."""
        count, length = texts.shape
        memory = torch.zeros(len(self.layers), 2, count, self.key_heads, length, HEAD, dtype=PRECISION)
        for place in range(length - 1):
            angles = place * self.speeds
            cosines = angles.cos().repeat(2).to(PRECISION)
            sines = torch.cat([-angles.sin(), angles.sin()]).to(PRECISION)
            state = self.vectors[texts[:, place]]
            for layer, (keys, values) in zip(self.layers, memory, strict=True):
                heads = layer.attention_in(state).view(count, -1, HEAD)
                placed, values[:, :, place] = heads.split([self.heads + self.key_heads, self.key_heads], dim=1)
                placed = placed * cosines + placed.roll(HEAD // 2, dims=2) * sines
                queries, keys[:, :, place] = placed.split([self.heads, self.key_heads], dim=1)
                # Taking the unwritten places along is faster than cutting them off.
                ties = queries.reshape(count, self.key_heads, -1, HEAD) @ keys.transpose(2, 3)
                ties[..., place + 1 :] = -torch.inf
                attended = ties.mul_(HEAD**-0.5).softmax(3) @ values
                state += functional.linear(attended.reshape(count, -1), layer.attention_out)
                gate, value = layer.gates(state).chunk(2, dim=1)
                state += functional.linear(functional.silu(gate).mul_(value), layer.gates_out)
            yield self.output(state)
