"""What two public models know of each word, so that a word that the text seldom has is still near its kin."""

import math
from pathlib import Path

import torch
from huggingface_hub import hf_hub_download
from safetensors import safe_open
from torch.nn import functional

import writer

MODEL = "distilbert/distilbert-base-uncased"
TABLE = "distilbert.embeddings.word_embeddings.weight"


def table_of(model: str, name: str) -> torch.Tensor:
    with safe_open(hf_hub_download(model, "model.safetensors"), framework="pt") as weights:
        table: torch.Tensor = weights.get_tensor(name).float()
    return table - table.mean(0)


def means(table: torch.Tensor, words: list[list[int]]) -> torch.Tensor:
    """The mean of each word's pieces. The last piece counts twice, as the ending tells the word's kind."""
    bags = [pieces + pieces[-1:] for pieces in words]
    starts = torch.tensor([0, *map(len, bags[:-1])]).cumsum(0)
    pieces = torch.tensor([piece for bag in bags for piece in bag])
    return functional.normalize(functional.embedding_bag(pieces, table, starts))


def pieces_of(word: str, ids: dict[str, int]) -> list[int]:
    """WordPiece: the longest known start, and so on. Empty for a stand-in such as `<code>`."""
    pieces: list[int] = []
    at = 0
    while at < len(word) and not word.startswith("<"):
        prefix = "##" if at > 0 and "'" not in word[at - 1 : at + 1] else ""
        end = next((end for end in range(len(word), at, -1) if prefix + word[at:end] in ids), None)
        if end is None:
            break
        pieces.append(ids[prefix + word[at:end]])
        at = end
    return pieces


def of_distilbert(vocabulary: list[str]) -> torch.Tensor:
    lines = Path(hf_hub_download(MODEL, "vocab.txt")).read_text(encoding="utf-8").splitlines()
    ids = {piece: index for index, piece in enumerate(lines)}
    return means(table_of(MODEL, TABLE), [pieces_of(word, ids) for word in vocabulary])


def of_writer(vocabulary: list[str]) -> torch.Tensor:
    """This model tells `may` from `May`, and each says something of the word."""
    tokenizer, table = writer.load_tokenizer(), table_of(writer.MODEL, "model.embed_tokens.weight")
    forms = [[word if word[0] == "<" else f" {form(word)}" for word in vocabulary] for form in (str, str.capitalize)]
    return torch.cat([means(table, [tokenizer.encode(word).ids for word in words]) for words in forms], dim=1)


def pretrained_traits(vocabulary: list[str], size: int) -> torch.Tensor:
    """A row for each word, along the principal axes of what the models know, the most telling first."""
    traits = torch.cat([of_distilbert(vocabulary), of_writer(vocabulary)], dim=1)
    traits -= traits.mean(0)
    reduced = traits @ torch.linalg.eigh(traits.T @ traits)[1][:, -size:].flip(1)
    return functional.normalize(reduced) * math.sqrt(size)
