"""The students' programs, as rows of features with the answer beside each."""
import gzip
import json
import re
import subprocess
from collections import Counter
from dataclasses import dataclass, field
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

Span = tuple[int, int]
Floats = NDArray[np.float64]
Ints = NDArray[np.int64]


@dataclass
class Place:
    span: Span
    is_changed: bool
    features: list[int]


@dataclass
class Program:
    problem: str  # the homework problem; only validation looks at it
    first: Place | None = None  # listed first whatever the model says
    candidates: list[Place] = field(default_factory=list)
    weight: float = 1.0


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


def read_program(source: str, changed: list[list[int]], lines: list[str]) -> Program:
    text = source.encode()
    right = {bare(text, offset(source, *span[:2]), offset(source, *span[2:])) for span in changed}
    program = Program(problem=re.findall(r"^let (?:rec )?(\S+)", source, re.M)[-1])
    for label, *words in map(str.split, lines):
        begin, end, *features = map(int, words)
        place = Place((begin, end), bare(text, begin, end) in right, features)
        if label == "first":
            program.first = place
        else:
            program.candidates.append(place)
    return program


def weigh(programs: list[Program], fixes: list[str]) -> None:
    """A student's attempts on the way to one fix are near-copies, and a few problems have most programs."""
    attempts = Counter(fixes)
    problems = Counter(program.problem for program in programs)
    for program, fix in zip(programs, fixes):
        program.weight = attempts[fix] ** -0.5 * max(problems[program.problem], 50) ** -0.25
    mean = sum(program.weight for program in programs) / len(programs)
    for program in programs:
        program.weight /= mean


def read_programs(data: Path, extractor: Path) -> list[Program]:
    with gzip.open(data, "rt", encoding="utf-8") as file:
        rows = [json.loads(line) for line in file]
    output = subprocess.run([extractor], input="".join(row["source"] + "\0" for row in rows),
                            stdout=subprocess.PIPE, encoding="utf-8", check=True).stdout
    programs = [read_program(row["source"], row["changed"], block.splitlines())
                for row, block in zip(rows, output.split("program\n")[1:], strict=True)]
    weigh(programs, [row["fix"] for row in rows])
    return programs
