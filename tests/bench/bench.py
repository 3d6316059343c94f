#!/usr/bin/env python3
"""Time whole processes of mgu beside `ocamlc -i` and SWI-Prolog, and print a table of medians and ratios.

The runs of the two sides alternate, so that both meet the same machine. Given files, it times those alone.
"""
import argparse
import os
import signal
import statistics
import sys
import tempfile
import time
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path

import inputs

PEER_SECONDS = 30
OCAML = ["ocamlc", "-i", "-w", "-a"]
PROLOG_GOAL = "read(L = R), unify_with_occurs_check(L, R)"


@dataclass
class Job:
    """Commands that run one after another, and count as one."""
    commands: list[list[str]]
    statuses: tuple[int, ...] = (0,)
    stdin: str = os.devnull
    seconds: list[float] = field(default_factory=list)
    timed_out: bool = False


@dataclass
class Row:
    name: str
    ours: Job
    other: Job
    runs: int
    is_scaling: bool = False  # `other` is mgu too, on a tenth of the input


def run(job: Job, prefix: list[str]) -> float:
    quiet = [(os.POSIX_SPAWN_OPEN, 0, job.stdin, os.O_RDONLY, 0), (os.POSIX_SPAWN_OPEN, 1, os.devnull, os.O_WRONLY, 0),
             (os.POSIX_SPAWN_DUP2, 1, 2)]
    start = time.perf_counter()
    for command in job.commands:
        child = os.posix_spawnp((prefix + command)[0], prefix + command, os.environ, file_actions=quiet)
        signal.signal(signal.SIGALRM, lambda *_: os.kill(child, signal.SIGKILL))
        signal.alarm(PEER_SECONDS)
        status = os.waitstatus_to_exitcode(os.waitpid(child, 0)[1])
        job.timed_out = signal.alarm(0) == 0
        if status not in job.statuses and not job.timed_out:
            sys.exit(f"{' '.join(command[:6])} ended with status {status}")
    return time.perf_counter() - start


def peak_megabytes(job: Job, folder: Path) -> float:
    """GNU time starts the command from a small process, so that the figure does not include Python's memory."""
    report = folder / "memory"
    run(Job(job.commands[:1], job.statuses, job.stdin), ["time", "--quiet", "--format=%M", f"--output={report}"])
    return int(report.read_text()) / 1024


def measure(row: Row, folder: Path) -> str:
    for _ in range(row.runs):
        for job in (row.ours, row.other):
            if not job.timed_out:
                job.seconds.append(run(job, []))
    ours, other = (statistics.median(job.seconds) for job in (row.ours, row.other))
    our_memory = peak_megabytes(row.ours, folder)
    left = f"| {row.name} | {ours * 1000:,.1f} ms, {our_memory:,.0f} MB |"
    if row.other.timed_out:
        return f"{left} over {PEER_SECONDS} s | over {other / ours:,.0f}× faster |"
    other_memory = peak_megabytes(row.other, folder)
    verdict = (f"{ours / other:.1f}× the time, {our_memory / other_memory:.1f}× the memory" if row.is_scaling
               else f"{other / ours:.1f}× faster, 1/{other_memory / our_memory:.1f} of the memory")
    return f"{left} {other * 1000:,.1f} ms, {other_memory:,.0f} MB | {verdict} |"


def standard_rows(mgu: str, programs: inputs.Programs, folder: Path, runs: int) -> Iterator[Row]:
    def saved(name: str, text: str) -> str:
        (folder / name).write_text(text, "utf-8")
        return str(folder / name)

    def check(path: str, status: int = 0) -> Job:
        return Job([[mgu, "check", path]], (status,))

    def project(count: int) -> list[str]:
        (folder / f"project{count}").mkdir(exist_ok=True)
        saved(f"project{count}/dune", "(library (name course) (wrapped false))\n")
        return [saved(f"project{count}/{name}", text) for name, text in inputs.project(count).items()]

    def repl(count: int) -> Job:
        return Job([[mgu, "repl"]], (0, 1), saved(f"misspelt{count}.txt", inputs.misspelt_names(count)))

    def beside_ocaml(name: str, path: str, count: int = runs) -> Row:
        return Row(name, check(path), Job([OCAML + [path]]), count)

    def unify(n: int) -> Job:
        return Job([[mgu, "unify", "--quiet", "--file", saved(f"equation{n}.txt", inputs.chained_equation(n))]])

    large = saved("large.ml", inputs.joined(programs.well_typed, 100_000))
    yield beside_ocaml("100,000 lines", large)
    yield beside_ocaml("Ten lines", saved("small.ml", inputs.ten_lines()), 40 * runs)
    files = [saved(f"p{number}.ml", source) for number, source in enumerate(programs.mixed)]
    loop = Job([OCAML + [file] for file in files], (0, 2))
    yield Row("2,000 small files", Job([[mgu, "check", *files]], (1, 2)), loop, max(1, runs // 2))
    yield beside_ocaml("20,000 chained definitions", saved("chain.ml", inputs.chained_definitions(20_000)))
    yield beside_ocaml("20,000 nested `let`s", saved("nested.ml", inputs.nested_lets(20_000)))
    yield beside_ocaml("A type that doubles five times", saved("doubling.ml", inputs.doubling_type()))
    prolog = Job([["swipl", "-q", "-g", PROLOG_GOAL, "-t", "halt"]],
                 stdin=saved("equation.pl", inputs.chained_equation(20_000) + ".\n"))
    yield Row("Unification, n = 20,000", unify(20_000), prolog, runs)
    modules = project(200)
    home = os.path.dirname(modules[0])
    typing = Job([["ocamlc", "-c", "-stop-after", "typing", "-w", "-a", "-I", home, file] for file in modules])
    yield Row("A project of 200 modules", check(home), typing, max(1, runs // 2))
    huge = saved("huge.ml", inputs.joined(programs.well_typed, 1_000_000))
    yield Row("1,000,000 lines, beside 100,000", check(huge), check(large), runs, is_scaling=True)
    yield Row("2,000 modules, beside 200", check(os.path.dirname(project(2000)[0])), check(home), runs, is_scaling=True)
    for number, (name, shape) in enumerate(inputs.SHAPES.items()):
        more, fewer = (check(saved(f"shape{number}_{count}.ml", shape(count))) for count in (50_000, 5_000))
        yield Row(f"50,000 {name}, beside 5,000", more, fewer, runs, is_scaling=True)
    more, fewer = (check(saved(f"errors{lines}.ml", inputs.with_errors(lines)), 1) for lines in (15_000, 1_500))
    yield Row("15,000 lines with 90 errors, beside 1,500 with 9", more, fewer, runs, is_scaling=True)
    yield Row("10,000 misspelt names in the REPL, beside 1,000", repl(10_000), repl(1_000), runs, is_scaling=True)
    yield Row("n = 200,000, beside 20,000", unify(200_000), unify(20_000), runs, is_scaling=True)
    yield Row("n = 1,000,000, beside 100,000", unify(1_000_000), unify(100_000), runs, is_scaling=True)


def diagnosis_time(mgu: str, mistakes: list[tuple[str, str]], folder: Path) -> str:
    """What a run on an ill-typed program takes beyond a run on its fix. Each is the best of three."""
    def milliseconds(source: str) -> float:
        file = folder / "attempt.ml"
        file.write_text(source, "utf-8")
        return 1000 * min(run(Job([[mgu, "check", str(file)]], (0, 1, 2)), []) for _ in range(3))

    extra = statistics.quantiles([milliseconds(source) - milliseconds(fix) for source, fix in mistakes], n=100)
    return f"Diagnosis adds {extra[49]:.2f} ms at the median, and {extra[98]:.2f} ms at the 99th percentile."


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("files", nargs="*", metavar="FILE", help="OCaml files to time instead of the standard rows")
    parser.add_argument("--mgu", default="build/mgu")
    parser.add_argument("--programs", type=Path, help="student programs (.jsonl.gz) to use instead of our own")
    parser.add_argument("--mistakes", type=Path, help="ill-typed programs with their fixes (.jsonl.gz), likewise")
    parser.add_argument("--runs", type=int, default=7, help="how many runs a median is taken over")
    parser.add_argument("--only", default="", help="keep the rows whose name has this text")
    parser.add_argument("--keep", type=Path, metavar="DIR", help="write the inputs there, and leave them")
    args = parser.parse_args()

    programs = inputs.student_programs(args.programs) if args.programs else inputs.own_programs()
    with tempfile.TemporaryDirectory() as scratch:
        folder = args.keep or Path(scratch)
        folder.mkdir(parents=True, exist_ok=True)
        given = [Row(file, Job([[args.mgu, "check", file]], (0, 1)), Job([OCAML + [file]], (0, 2)), args.runs)
                 for file in args.files]
        print("| Work | mgu | Beside it | Ratio |\n| --- | --- | --- | --- |")
        for row in given or standard_rows(args.mgu, programs, folder, args.runs):
            if args.only in row.name:
                print(measure(row, folder), flush=True)
        if not given and args.only in "Diagnosis":
            print("\n" + diagnosis_time(args.mgu, inputs.mistakes(args.mistakes), folder))


if __name__ == "__main__":
    main()
