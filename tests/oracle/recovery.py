#!/usr/bin/env python3
"""Delete one token from a well-typed program, and count the other definitions that keep their types.

A definition counts if it is a top-level `let` that mentions no name of the damaged item, directly or through
other items. The programs are those of tests/oracle/programs/, whose items start in the first column.
"""
import argparse
import re
import sys
from pathlib import Path
from random import Random

from compare import ask_mgu
from edits import TOKEN
from ocaml import ROOT

ITEM_START = re.compile(r"^(?=(?:let|type|module|exception|open|include)\b)", re.M)
LET_NAME = re.compile(r"^(?:let|and)(?: rec)? (\( \S+ \)|[a-z_][\w']*)", re.M)
COMMENT = re.compile(r"\(\*.*?\*\)", re.S)
PREDEFINED = set("type and of mutable exception private int float bool char string unit list array option".split())


def words(text: str) -> set[str]:
    return set(TOKEN.findall(text))


def declared_by(item: str) -> set[str]:
    if item.startswith("let"):
        return {name.strip("( )") for name in LET_NAME.findall(item)}
    if item.startswith("module"):
        return set(re.findall(r"^module (?:type )?(\w+)", item))
    return {word for word in words(item) if word[0].isalpha()} - PREDEFINED


def independent(items: list[str], damaged: int) -> list[str]:
    """The names of the values that do not depend on the damaged item."""
    tainted = declared_by(items[damaged])
    is_open = False  # whether a damaged module has been opened, which any later item may use unnamed
    for item in items[damaged:]:
        if is_open or words(item) & tainted:
            tainted |= declared_by(item)
            is_open = is_open or item.startswith(("open", "include"))
    return [name for item in items for name in LET_NAME.findall(item)
            if item.startswith("let") and name.strip("( )") not in tainted]


def values(signature: str) -> dict[str, str]:
    found = re.findall(r"^val (\( \S+ \)|\S+) :(.*(?:\n .*)*)", signature, re.M)
    return {name: re.sub(r"'_weak\d+", "'_weak", " ".join(text.split())) for name, text in found}


def damage(items: list[str], random: Random) -> tuple[int, str]:
    place = random.choices(range(len(items)), [len(item.strip()) for item in items])[0]
    tokens = TOKEN.findall(items[place])
    tokens[random.choice([index for index, token in enumerate(tokens) if not token.isspace()])] = ""
    return place, "".join(items[:place] + tokens + items[place + 1:])


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--mgu", type=Path, default=ROOT / "build/mgu")
    parser.add_argument("--count", type=int, default=200, help="how many damaged programs")
    parser.add_argument("--least", type=float, default=0.99, help="the share that must keep their types")
    args = parser.parse_args()

    paths = sorted((ROOT / "tests/oracle/programs").glob("*.ml"))
    programs = [ITEM_START.split(COMMENT.sub("", path.read_text("utf-8"))) for path in paths]
    samples = [(seed % len(paths), *damage(programs[seed % len(paths)], Random(seed))) for seed in range(args.count)]
    reports = ask_mgu(args.mgu, ["".join(items) for items in programs] + [text for _, _, text in samples])
    kept = total = 0
    for seed, ((program, place, _), report) in enumerate(zip(samples, reports[len(paths):])):
        whole = reports[program]
        if report is None or whole is None or whole.errors:
            sys.exit(f"seed {seed}: mgu crashed, or does not accept {paths[program]}")
        before, after = values(whole.signature), values(report.signature)
        names = [name for name in independent(programs[program], place) if name in before]
        lost = [name for name in names if after.get(name) != before[name]]
        if lost:
            print(f"seed {seed}, {paths[program].name}: {report.errors[:1]} also costs {', '.join(lost)}")
        kept, total = kept + len(names) - len(lost), total + len(names)
    print(f"{kept} of {total} independent definitions keep their types ({kept / total:.2%})")
    return 0 if kept >= args.least * total else 1


if __name__ == "__main__":
    sys.exit(main())
