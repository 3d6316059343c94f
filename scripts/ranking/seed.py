#!/usr/bin/python3
"""Write programs that each have one seeded slip, as JSON lines; see docs/errors.md.

A row has its `source`, the `kind` of slip, the `causes` as spans, the `fix`, and the `origin` that it was made from.
"""
import argparse
import json
import random
import subprocess
from pathlib import Path

from slips import SLIPS
from syntax import ROOT, Node, read_tree

OWN_PROGRAMS = ["scripts/ranking/seeds/*.ml", "tests/oracle/programs/*.ml"]
LONGEST = 7000  # characters of a program, so that a library's file is about as long as a student's

Row = dict[str, object]


def position(text: str, offset: int) -> list[int]:
    return [text.count("\n", 0, offset) + 1, offset - text.rfind("\n", 0, offset)]


def cause_of(kind: str, node: Node, text: str) -> tuple[int, int]:
    """The spoilt node. Of a long sequence or a definition, only the part near the change counts."""
    end = node.begin + len(text)
    if kind == "missing_semicolon":
        change = node.begin + next(at for at, (old, new) in enumerate(zip(node.text, text)) if old != new)
        after = next(index for index, part in enumerate(node.parts) if part.begin > change)
        return node.parts[after - 1].begin, node.parts[after].end - 1
    if kind == "defined_parameters":
        return node.begin, end - (node.end - node.parts[-2].end)
    return node.begin, end


def spoilt(source: str, tree: Node, origin: str, count: float, chance: random.Random) -> list[Row]:
    """About `count` programs for each share of each kind, as far as the program has places for that kind."""
    nodes = [node for node in tree.walk() if "Sugar" not in node.flags or node.kind == "Fun"]
    rows: list[Row] = []
    for kind, (share, spoil) in SLIPS.items():
        places = [(node, texts) for node in nodes if (texts := [text for text in spoil(node) if text != node.text])]
        for node, texts in chance.sample(places, min(len(places), int(share * count + chance.random()))):
            text = chance.choice(texts)
            wrong = source[:node.begin] + text + source[node.end:]
            begin, end = cause_of(kind, node, text)
            rows.append({"id": f"{origin}:{node.begin}:{kind}", "origin": origin, "kind": kind, "source": wrong,
                         "causes": [position(wrong, begin) + position(wrong, end)], "fix": source})
    return rows


def beginning(path: Path, extractor: Path) -> tuple[str, Node | None]:
    """The first items of a file."""
    source = path.read_text(encoding="latin-1").encode("ascii", "replace").decode()
    if len(source) > LONGEST:
        source = source[:source.rfind("\nlet ", 0, LONGEST) + 1]
    return source, read_tree(source, extractor)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("more", nargs="*", type=Path, help="well-typed files beside the project's own")
    parser.add_argument("--extractor", type=Path, default=ROOT / "build/tests/ranking_features")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--count", type=float, default=4, help="slips in one program, for each share of a kind")
    arguments = parser.parse_args()

    chance = random.Random(arguments.seed)
    own = [path for pattern in OWN_PROGRAMS for path in sorted(ROOT.glob(pattern))]
    rows: list[Row] = []
    for path in own + arguments.more:
        source, tree = beginning(path, arguments.extractor)
        if tree:
            count = arguments.count if path in own else arguments.count / 3
            rows += spoilt(source, tree, f"{path.parent.name}/{path.stem}", count, chance)
    verdicts = subprocess.run([arguments.extractor, "verdict"], input="".join(f"{row['source']}\0" for row in rows),
                              stdout=subprocess.PIPE, encoding="utf-8", check=True).stdout.split()
    for row, verdict in zip(rows, verdicts, strict=True):
        if verdict in ("type", "scope"):
            print(json.dumps(row))


if __name__ == "__main__":
    main()
