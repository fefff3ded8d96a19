"""Has a public language model write the kinds of text that the sources lack: stories, letters, reviews and news.

Each line of openings.txt starts a text. The file that is named grows by a batch at a time, so a stopped run goes on.
"""

import argparse
import random
import re
from pathlib import Path

import torch

from writer import Writer, load_tokenizer

TEXTS_PER_BATCH, TOKENS_PER_TEXT = 256, 96
TEMPERATURE = 0.9
BOUNDARY = 0
GROUP = 256

FILLINGS = {
    "person": "mum mom dad brother sister friend uncle aunt grandad wife husband boyfriend son daughter boss teacher",
    "day": "Monday Tuesday Wednesday Thursday Friday Saturday Sunday",
    "age": "six eight ten twelve 14 16",
    "name": "Tom Jack Mary Sam Jane Bill Kate Ben Lucy Joe Anna Peter Sue Dave Maria Ali Chen Priya Ivan Omar Yuki",
    "place": "house school park river woods beach farm station hospital shop town field office airport church",
    "pet": "dog cat horse rabbit puppy kitten bird hamster",
    "shop": "restaurant hotel salon store dentist garage cafe company bar dealer",
    "subject": "students parents people children technology money work travel cars teachers television success",
    "city": "London Paris Tokyo Sydney Toronto Chicago Dublin Delhi Cairo Berlin Lagos Lima Seoul Rome Texas Wales",
    "software": "library package plugin module function component parser server script app API tool option hook",
    "language": "JavaScript TypeScript Python Java Go React Node.js CSS SQL Git Docker Linux Android PHP",
}


def fill(opening: str) -> str:
    return re.sub(r"{(\w+)}", lambda slot: random.choice(FILLINGS[slot[1]].split()), opening).replace("\\n", "\n")


def draw(scores: torch.Tensor) -> torch.Tensor:
    """A token for each row. Drawing a group first, and then one of its members, is far faster than one draw."""
    odds = scores.sub_(scores.amax(1, keepdim=True)).div_(TEMPERATURE).exp_().view(len(scores), -1, GROUP)
    groups = odds.sum(2).float().multinomial(1)[:, 0]
    return GROUP * groups + odds[torch.arange(len(scores)), groups].float().multinomial(1)[:, 0]


def continuations(openings: list[list[int]], writer: Writer) -> list[list[int]]:
    texts = torch.tensor([[BOUNDARY, *ids, *[-1] * TOKENS_PER_TEXT][:TOKENS_PER_TEXT] for ids in openings])
    for place, scores in enumerate(writer.scores(texts), start=1):
        texts[:, place] = torch.where(texts[:, place] < 0, draw(scores), texts[:, place])
    return [ids[: [*ids, BOUNDARY].index(BOUNDARY)] for ids in texts[:, 1:].tolist()]


@torch.no_grad()
def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("file", type=Path, help="gets a text a line, with tabs between its paragraphs")
    parser.add_argument("--stories", type=int, required=True)
    parser.add_argument("--seed", type=int, required=True)
    parser.add_argument("--threads", type=int, default=1)
    options = parser.parse_args()
    options.file.touch()
    written = options.file.read_bytes().count(b"\n")
    if written >= options.stories:
        return
    torch.set_num_threads(options.threads)
    torch.manual_seed(options.seed)
    writer, tokenizer = Writer(), load_tokenizer()
    openings = Path(__file__).with_name("openings.txt").read_text(encoding="utf-8").splitlines()
    for first in range(written, options.stories, TEXTS_PER_BATCH):
        random.seed(options.seed * 1_000_003 + first)
        torch.manual_seed(random.getrandbits(32))
        chosen = [tokenizer.encode(fill(opening)).ids for opening in random.choices(openings, k=TEXTS_PER_BATCH)]
        texts = [tokenizer.decode(ids) for ids in continuations(chosen, writer)]
        with options.file.open("a", encoding="utf-8") as file:
            file.write("".join(re.sub(r"\s*[\r\n]\s*", "\t", text) + "\n" for text in texts))
        print(f"{first + TEXTS_PER_BATCH} of {options.stories} stories written", flush=True)


if __name__ == "__main__":
    main()
