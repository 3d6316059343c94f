#!/usr/bin/python3
"""Fit the ranking of suspects and write infer/errors/rank/model.inc, or estimate its accuracy; see docs/errors.md."""
import argparse
import re
from collections import Counter
from pathlib import Path

import numpy as np

from boosting import Question, Rows, Settings, Table, fit, score
from programs import Floats, Program, read_programs

ROOT = Path(__file__).resolve().parents[2]
ERRORS = ROOT / "infer/errors/rank"
FOLDS = 5
# Problems that build on each other share much of their code, so they are left out together.
FAMILIES = {"bigMul": "mulByDigit", "additivePersistence": "digitsOfInt", "digitalRoot": "digitsOfInt",
            "fixpoint": "wwhile", "stringOfList": "sepConcat", "palindrome": "listReverse"}
HEADER = """\
// Written by scripts/ranking/fit.py; do not edit. The points are hundredths of log-odds.
// Fitted to programs collected by Seidel and Jhala (CC0, doi:10.5281/zenodo.806814), with the changed
// expressions that Seidel, Sibghat, Chaudhuri, Weimer and Jhala computed for "Learning to Blame" (OOPSLA 2017).
"""


class Vocabulary:
    """The enumerations of the C++ headers, which name the features and their values."""

    def __init__(self) -> None:
        text = "".join(path.read_text(encoding="utf-8") for path in sorted(ERRORS.glob("*.hpp")))
        bodies = dict(re.findall(r"enum class (\w+) : std::uint8_t \{(.*?)\};", text, re.S))
        self.members = {name: re.findall(r"\w+", re.sub(r"//.*", "", body)) for name, body in bodies.items()}
        self.features = self.members["Feature"]
        self.enumeration_of = dict(re.findall(r"(\w+), +// \[(\w+)\]", bodies["Feature"]))
        self.categories = [feature in self.enumeration_of for feature in self.features]

    def spell(self, question: Question) -> str:
        feature = self.features[question.feature]
        if not question.is_equality:
            return f"over(F::{feature}, {question.value})"
        enumeration = self.enumeration_of[feature]
        return f"is(F::{feature}, {enumeration}::{self.members[enumeration][question.value]})"


def folds_of(programs: list[Program]) -> list[int]:
    """Each family of problems goes whole into the fold that is smallest so far, the largest family first."""
    families = [FAMILIES.get(program.problem, program.problem) for program in programs]
    sizes, fold_of = [0] * FOLDS, {}
    for family, size in Counter(families).most_common():
        fold_of[family] = sizes.index(min(sizes))
        sizes[fold_of[family]] += size
    return [fold_of[family] for family in families]


def hits(tables: list[Table], programs: list[Program]) -> Floats:
    """The percentage of programs with a changed expression among the first one, two and three suspects."""
    scores = iter(score(tables, Rows(programs).columns))
    found = np.zeros(3)
    for program in programs:
        listed = sorted(program.candidates, key=lambda _: -int(next(scores)))
        if program.first:
            listed = [program.first, *(place for place in listed if place.span != program.first.span)]
        found += [any(place.is_changed for place in listed[:count]) for count in (1, 2, 3)]
    return 100 * found / len(programs)


def validate(programs: list[Program], words: Vocabulary, settings: Settings) -> None:
    folds = folds_of(programs)
    total = np.zeros(3)
    for fold in range(FOLDS):
        unseen = [program for program, number in zip(programs, folds) if number == fold]
        seen = [program for program, number in zip(programs, folds) if number != fold]
        rates = hits(fit(seen, words.categories, settings), unseen)
        total += rates * len(unseen) / len(programs)
        print(f"{len(unseen):5} programs: {rates.round(1)}", *sorted({program.problem for program in unseen}))
    print("held out: top-1 {:.1f}%, top-2 {:.1f}%, top-3 {:.1f}%".format(*total))


def write_model(tables: list[Table], words: Vocabulary) -> None:
    lines = [f"{HEADER}using F = Feature;", f"constexpr std::array<Table, {len(tables)}> tables{{{{"]
    for table in tables:
        lines.append("{{" + ", ".join(map(words.spell, table.questions)) + "},")
        lines.append(" {" + ",".join(map(str, table.points)) + "}},")
    (ERRORS / "model.inc").write_text("\n".join([*lines, "}};\n"]), encoding="utf-8")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path, help="programs with their changed spans, as gzipped JSON lines")
    parser.add_argument("--extractor", type=Path, default=ROOT / "build/tests/ranking_features")
    parser.add_argument("--validate", action="store_true", help="leave out whole problems, and write nothing")
    arguments = parser.parse_args()

    words = Vocabulary()
    programs = read_programs(arguments.data, arguments.extractor)
    if any(len(place.features) != len(words.features) for program in programs for place in program.candidates):
        parser.error(f"{arguments.extractor} is older than features.hpp; build it again")
    if arguments.validate:
        validate(programs, words, Settings())
        return
    tables = fit(programs, words.categories, Settings())
    write_model(tables, words)
    print("on the fitted programs: top-1 {:.1f}%, top-2 {:.1f}%, top-3 {:.1f}%".format(*hits(tables, programs)))


if __name__ == "__main__":
    main()
