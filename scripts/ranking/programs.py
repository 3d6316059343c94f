"""Ill-typed programs, as rows of features with the answer beside each.

A student's program has the expressions that were `changed`, and a mark is right when it is exactly one of them.
A seeded program has the `causes` of its slip, and a mark is right when it lies inside one.
"""
import gzip
import json
import re
import subprocess
from collections import Counter
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

Span = tuple[int, int]
Floats = NDArray[np.float64]
Ints = NDArray[np.int64]

# Problems that build on each other share much of their code, so they count as one origin.
FAMILIES = {"bigMul": "mulByDigit", "additivePersistence": "digitsOfInt", "digitalRoot": "digitsOfInt",
            "fixpoint": "wwhile", "stringOfList": "sepConcat", "palindrome": "listReverse"}
# The merit of a candidate that is right in a lesser way.
PART_OF_CHANGE = 0.1  # a pattern, an operator or a function in an expression that a student changed
OTHER_REPAIR = 0.5  # the place of a seeded slip, too wide or without the repair that undoes it


@dataclass
class Place:
    span: Span
    whole: Span  # the expression that an operator, a pattern or a repaired part belongs to
    can_lead: bool
    features: list[int]
    edits: list[tuple[int, int, bytes]] = field(default_factory=list)
    is_right: bool = False
    restores: bool = False
    merit: float = 0.0


@dataclass
class Program:
    origin: str  # the homework problem or the file; only validation looks at it
    kind: str  # of slip, or "student"
    fix: str
    unranked: list[Place] = field(default_factory=list)  # the marks of a first error that the model has no say in
    candidates: list[Place] = field(default_factory=list)
    weight: float = 1.0


def within(inner: Span, outer: Span) -> bool:
    return outer[0] <= inner[0] and inner[1] <= outer[1]


def bare(source: bytes, begin: int, end: int) -> Span:
    """The span without the white space and parentheses around it."""
    while True:
        text = source[begin:end]
        begin, end = begin + len(text) - len(text.lstrip()), end - len(text) + len(text.rstrip())
        if not is_enclosed(source[begin:end]):
            return begin, end
        begin, end = begin + 1, end - 1


def is_enclosed(text: bytes) -> bool:
    text = re.sub(rb'''"(\\.|[^"\\])*"|'[()"]\'''', b"_", text)
    depth = 0
    for index, byte in enumerate(text):
        depth += (byte == ord("(")) - (byte == ord(")"))
        if depth == 0:
            return index == len(text) - 1 and index > 1
    return False


def offset(source: str, line: int, column: int) -> int:
    lines = source.split("\n")
    return len("\n".join([*lines[:line - 1], lines[line - 1][:column - 1]]).encode())


def words_of(program: bytes) -> list[bytes]:
    """What two well-typed programs share if they are the same but for layout, parentheses and zeros."""
    return re.findall(rb"[^\s()]", re.sub(rb"(?<=\d\.)0+\b", b"", program))


def restores(place: Place, source: bytes, fix: list[bytes]) -> bool:
    for begin, end, text in reversed(place.edits):
        source = source[:begin] + text + source[end:]
    return bool(place.edits) and words_of(source) == fix


def judge(program: Program, row: dict[str, Any]) -> None:
    source, fix = row["source"].encode(), words_of(row["fix"].encode())
    spans = [(offset(row["source"], *span[:2]), offset(row["source"], *span[2:]))
             for span in row["changed" if "changed" in row else "causes"]]
    changed = {bare(source, *span) for span in spans}
    for place in program.unranked + program.candidates:
        place.restores = restores(place, source, fix)
    is_restored = any(place.restores for place in program.candidates)
    for place in program.unranked + program.candidates:
        if program.kind == "student":
            place.is_right = bare(source, *place.span) in changed
            place.merit = 1.0 if place.is_right else PART_OF_CHANGE * (bare(source, *place.whole) in changed)
        else:
            place.is_right = any(within(place.span, cause) for cause in spans)
            is_wide_twin = any(within(other.span, place.span) and other.span != place.span
                               for other in program.candidates if place.edits and other.edits == place.edits)
            is_best = (place.restores or not is_restored) and not is_wide_twin
            place.merit = (1.0 if is_best else OTHER_REPAIR) if place.is_right else OTHER_REPAIR * place.restores


def read_program(row: dict[str, Any], lines: list[str]) -> Program:
    if "changed" in row:
        problem = re.findall(r"^let (?:rec )?(\S+)", row["source"], re.M)[-1]
        program = Program(FAMILIES.get(problem, problem), "student", row["fix"])
    else:
        program = Program(row["origin"], row["kind"], row["fix"])
    for label, *words in map(str.split, lines):
        span = int(words[0]), int(words[1])
        if label == "mark":
            program.unranked.append(Place(span, span, True, []))
        elif label == "edit":
            (program.candidates or program.unranked)[-1].edits.append((*span, bytes.fromhex("".join(words[2:]))))
        else:
            begin, end, can_lead, *features = map(int, words[2:])
            program.candidates.append(Place(span, (begin, end), bool(can_lead), features))
    judge(program, row)
    return program


def weigh(programs: list[Program], seeded_share: float) -> None:
    """A student's attempts at one fix are near-copies, and a few problems and kinds of slip have most programs."""
    attempts = Counter(program.fix for program in programs)
    problems = Counter(program.origin for program in programs)
    kinds = Counter(program.kind for program in programs)
    students = [program for program in programs if program.kind == "student"]
    seeded = [program for program in programs if program.kind != "student"]
    for program in students:
        program.weight = attempts[program.fix] ** -0.5 * max(problems[program.origin], 50) ** -0.25
    for program in seeded:
        program.weight = max(kinds[program.kind], 50) ** -0.3
    for group, share in (students, 1 - seeded_share), (seeded, seeded_share):
        total = sum(program.weight for program in group)
        for program in group:
            program.weight *= share * len(programs) / total


def read_programs(data: Path, extractor: Path) -> list[Program]:
    text = gzip.decompress(data.read_bytes()) if data.suffix == ".gz" else data.read_bytes()
    rows = [json.loads(line) for line in text.splitlines()]
    output = subprocess.run([extractor, "features"], input="".join(row["source"] + "\0" for row in rows),
                            stdout=subprocess.PIPE, encoding="utf-8", check=True).stdout
    return [read_program(row, block.splitlines())
            for row, block in zip(rows, output.split("program\n")[1:], strict=True)]
