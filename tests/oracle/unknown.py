#!/usr/bin/env python3
"""Take names in well-typed programs from a module that mgu cannot find, and see that it stays honest.

The module could have just the names that the program had, so nothing may be blamed, and each value that is
still shown must have the type that it had.
"""
import argparse
import re
import sys
from pathlib import Path
from random import Random

from compare import ask_mgu
from ocaml import ROOT

LITERAL_OR_COMMENT = r"""'\\?.'|"(?:\\.|[^"\\])*"|\(\*.*?\*\)"""
# Where a capital name is declared, or is part of a type.
DECLARATION = r"\b(?:type|exception) .*?(?=\blet\b|\bmodule\b|\bend\b|\Z)|(?:module type|module|open|:) +[A-Z][\w.]*"
# A value or a constructor, which may be a path, or else a field that is read.
NAME = r"[A-Z]\w*(?:\.\w+)*|(?<=[a-z)]\.)[a-z]\w*"
SITE = re.compile(f"{LITERAL_OR_COMMENT}|{DECLARATION}|(?<![\\w'`])(?P<name>{NAME})", re.DOTALL)


def with_missing_module(source: str, random: Random) -> str:
    # A module inside an expression may have that expression's type variables, which no other module could have.
    local = tuple(f"{name}." for name in re.findall(r"\blet module (\w+) = struct", source))
    places = [found.start() for found in SITE.finditer(source) if found["name"] and not found["name"].startswith(local)]
    for place in sorted(random.sample(places, min(len(places), random.randint(1, 3))), reverse=True):
        source = f"{source[:place]}Elsewhere.{source[place:]}"
    return source


def values_in(signature: str) -> set[str]:
    """The outermost ones, without the numbers of weak variables, which depend on the values before them."""
    return {re.sub(r"_weak\d+", "_weak", " ".join(value.split()))
            for value in re.findall(r"^val .*(?:\n .*)*", signature, re.MULTILINE) if "Elsewhere" not in value}


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("files", nargs="+", type=Path, metavar="FILE", help="a program, or a .txt with one a line")
    parser.add_argument("--mgu", type=Path, default=ROOT / "build/mgu")
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--mutants", type=int, default=4, help="how many of each program")
    options = parser.parse_args()

    sources: list[str] = []
    for path in options.files:
        text = path.read_text("utf-8")
        sources += [line for line in text.splitlines() if line[:1] != "#"] if path.suffix == ".txt" else [text]
    random = Random(options.seed)
    known: dict[str, set[str]] = {}
    for source, report in zip(sources, ask_mgu(options.mgu, sources)):
        if report is not None and not report.errors:
            for _ in range(options.mutants):
                known[with_missing_module(source, random)] = values_in(report.signature)
            known.pop(source, None)

    failures = 0
    for (source, values), report in zip(known.items(), ask_mgu(options.mgu, list(known))):
        if report is None:
            faults = ["a crash or a hang"]
        else:
            faults = [f"blamed: {message}" for kind, message in report.errors if kind in ("scope", "type")]
            faults += [f"guessed: {value}" for value in values_in(report.signature) - values]
        if faults:
            failures += 1
            print("---", *(line for line in source.splitlines() if "Elsewhere" in line), *faults, sep="\n")
    print(f"{len(known) - failures} passed, {failures} failed")
    return 1 if failures or not known else 0


if __name__ == "__main__":
    sys.exit(main())
