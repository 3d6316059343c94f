#!/usr/bin/python3
"""Fit the ranking of suspects and write infer/errors/rank/model.inc, or estimate its accuracy; see docs/errors.md."""
import argparse
import re
from collections import Counter, defaultdict
from pathlib import Path

import numpy as np

from boosting import Question, Rows, Settings, Table, fit, score
from programs import Place, Program, read_programs, weigh, within
from syntax import ROOT, enumerations

ERRORS = ROOT / "infer/errors"
FOLDS = 5
SEEDED_SHARE = 0.25  # of the weight of all programs
HEADER = """\
// Written by scripts/ranking/fit.py; do not edit. The points are hundredths of log-odds.
// Fitted to seeded slips, and to programs collected by Seidel and Jhala (CC0, doi:10.5281/zenodo.806814) with the
// changed expressions that Seidel, Sibghat, Chaudhuri, Weimer and Jhala computed for "Learning to Blame" (2017).
"""

Outcomes = dict[str, list[list[bool]]]


class Vocabulary:
    """The enumerations of the C++ headers, which name the features and their values."""

    def __init__(self) -> None:
        self.members = enumerations(ROOT / "infer/constraint.hpp", *sorted(ERRORS.glob("*/*.hpp")))
        self.features = self.members["Feature"]
        header = (ERRORS / "rank/features.hpp").read_text(encoding="utf-8")
        self.enumeration_of = dict(re.findall(r"(\w+), +// \[(\w+)\]", header))
        self.categories = [feature in self.enumeration_of for feature in self.features]

    def spell(self, question: Question) -> str:
        feature = self.features[question.feature]
        if not question.is_equality:
            return f"over(F::{feature}, {question.value})"
        enumeration = self.enumeration_of[feature]
        return f"is(F::{feature}, {enumeration}::{self.members[enumeration][question.value]})"


def folds_of(programs: list[Program]) -> list[int]:
    """Each origin goes whole into the fold that has fewest of its sort so far, the largest origin first."""
    sizes, fold_of = {True: [0] * FOLDS, False: [0] * FOLDS}, {}
    origins = Counter((program.origin, program.kind == "student") for program in programs)
    for (origin, is_student), size in origins.most_common():
        fold_of[origin] = sizes[is_student].index(min(sizes[is_student]))
        sizes[is_student][fold_of[origin]] += size
    return [fold_of[program.origin] for program in programs]


def folds_in_order(programs: list[Program]) -> list[int]:
    """The students' programs are cut into consecutive runs instead, so that a problem is seen but few attempts are."""
    students = sum(program.kind == "student" for program in programs)
    places = iter(range(students))
    return [next(places) * FOLDS // students if program.kind == "student" else fold
            for program, fold in zip(programs, folds_of(programs))]


def suspects(ranked: list[Place]) -> list[Place]:
    """The first three, as ranking.cpp lists them."""
    listed = [place for place in ranked if place.can_lead][:1]
    for place in ranked if listed else []:
        is_merely_around = within(listed[0].span, place.span) and (
            not place.can_lead or bool(place.edits) and place.edits == listed[0].edits)
        if not is_merely_around and all(place.span != other.span for other in listed):
            listed.append(place)
    return listed[:3]


def add_outcomes(tables: list[Table], programs: list[Program], outcomes: Outcomes) -> None:
    """For each program: is the first mark right, is one of three, and does the first fix restore the program?"""
    scores = iter(score(tables, Rows(programs).columns))
    for program in programs:
        ranked = sorted(program.candidates, key=lambda _: -int(next(scores)))
        marks = [place.is_right for place in program.unranked or suspects(ranked)]
        restores = next((place.restores for place in program.unranked + ranked if place.edits), False)
        outcome = [any(marks[:1]), any(marks), restores]
        for kind in [program.kind] if program.kind == "student" else [program.kind, "all seeded"]:
            outcomes[kind].append(outcome)


def print_outcomes(outcomes: Outcomes) -> None:
    for kind, rows in sorted(outcomes.items()):
        first, three, restored = 100 * np.mean(rows, axis=0)
        print(f"{kind:22} first {first:5.1f}%, three {three:5.1f}%, restored {restored:5.1f}%, of {len(rows)}")


def write_model(tables: list[Table], words: Vocabulary) -> None:
    lines = [f"{HEADER}using F = Feature;", f"constexpr std::array<Table, {len(tables)}> tables{{{{"]
    for table in tables:
        lines.append("{{" + ", ".join(map(words.spell, table.questions)) + "},")
        lines.append(" {" + ",".join(map(str, table.points)) + "}},")
    (ERRORS / "rank/model.inc").write_text("\n".join([*lines, "}};\n"]), encoding="utf-8")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", nargs="+", type=Path, help="students' or seeded programs, as JSON lines")
    parser.add_argument("--extractor", type=Path, default=ROOT / "build/tests/ranking_features")
    parser.add_argument("--validate", choices=["origins", "runs"],
                        help="leave out whole origins, or runs of the students' programs, and write nothing")
    arguments = parser.parse_args()

    words = Vocabulary()
    programs = [program for data in arguments.data for program in read_programs(data, arguments.extractor)]
    if any(len(place.features) != len(words.features) for program in programs for place in program.candidates):
        parser.error(f"{arguments.extractor} is older than features.hpp; build it again")
    weigh(programs, SEEDED_SHARE)
    outcomes: Outcomes = defaultdict(list)
    if arguments.validate:
        folds = (folds_of if arguments.validate == "origins" else folds_in_order)(programs)
        for fold in range(FOLDS):
            unseen = [program for program, number in zip(programs, folds) if number == fold]
            seen = [program for program, number in zip(programs, folds) if number != fold]
            add_outcomes(fit(seen, words.categories, Settings()), unseen, outcomes)
    else:
        tables = fit(programs, words.categories, Settings())
        write_model(tables, words)
        add_outcomes(tables, programs, outcomes)
    print_outcomes(outcomes)


if __name__ == "__main__":
    main()
