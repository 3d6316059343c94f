#!/usr/bin/env python3
"""Compare `mgu check` with `ocamlc -i`, by verdict, by signature and by the warnings of missing and unused cases.

Given files, it compares those: OCaml must accept each .ml file, and a .txt file has any program on each line.
Otherwise it generates well-typed programs from consecutive seeds, and compares them and some mutants of each.
"""
import argparse
import difflib
import json
import os
import re
import subprocess
import sys
import tempfile
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path
from random import Random

from edits import mutant, reduced
from generate import program
from ocaml import ROOT, WARNINGS, Answer, ask_ocaml, require_ocaml

AGREEING = ("same signature", "equivalent signature", "same rejection")
FILES_PER_CALL = 500


@dataclass
class Sample:
    name: str
    source: str
    may_be_ill_typed: bool = False


@dataclass
class Report:
    signature: str
    errors: list[tuple[str, str]]  # kind and message
    warnings: tuple[tuple[int, str], ...]  # as in an `Answer`


def ask_mgu(mgu: Path, sources: list[str]) -> list[Report | None]:
    """None stands for a crash or a hang, which is traced to its file by halving."""
    if len(sources) <= FILES_PER_CALL and (reports := check_together(mgu, sources)):
        return list(reports)
    if len(sources) == 1:
        return [None]
    half = len(sources) // 2
    return ask_mgu(mgu, sources[:half]) + ask_mgu(mgu, sources[half:])


def check_together(mgu: Path, sources: list[str]) -> list[Report] | None:
    with tempfile.TemporaryDirectory() as folder:
        paths = [Path(folder, f"p{number}.ml") for number in range(len(sources))]
        for path, source in zip(paths, sources):
            path.write_text(source, "utf-8")
        try:
            run = subprocess.run([mgu, "check", "--json", *paths], capture_output=True, timeout=60 + len(paths))
        except subprocess.TimeoutExpired:
            return None
    lines = run.stdout.splitlines()
    if run.returncode not in (0, 1, 2) or len(lines) != len(sources):
        return None
    return [Report(report.get("signature", ""),
                   [(it["kind"], it["message"]) for it in report["diagnostics"] if it["severity"] == "error"],
                   tuple(sorted((it["span"][0], it["kind"]) for it in report["diagnostics"]
                                if it["kind"] in WARNINGS.values())))
            for report in map(json.loads, lines)]


def equivalent(first: str, second: str) -> bool:
    """Whether OCaml finds each signature included in the other. They may then differ in abbreviations."""
    weak = sorted(set(re.findall(r"'(_\w+)", first + second)))
    # Functor parameters would be plainer than unpacked values, but OCaml forgets the aliases inside them.
    proof = "".join(f"type weak{name}\n" for name in weak) + (
        f"module type First = sig {first} end module type Second = sig {second} end\n"
        "module A = (val assert false : First) module B = (val assert false : Second)\n"
        "module Forth : Second = A module Back : First = B")
    return ask_ocaml(re.sub(r"'(_\w+)", r"weak\1", proof)).ok


def judge(theirs: Answer, ours: Report | None) -> str:
    if ours is None:
        return "crash"
    if not theirs.ok:
        if not ours.errors:
            return "wrongly accepted"
        kinds = ("syntax",) if "Error: Syntax error" in theirs.text else ("type", "scope")
        return "same rejection" if ours.errors[0][0] in kinds else "rejected for another reason"
    if ours.errors:
        return "wrongly rejected"
    if ours.warnings != theirs.warnings:
        return "other warnings"
    if ours.signature.split() == theirs.text.split():
        return "same signature"
    return "equivalent signature" if equivalent(ours.signature, theirs.text) else "wrong signature"


def show(mgu: Path, sample: Sample, outcome: str, reduce: bool) -> None:
    def still_shows(source: str) -> bool:
        return judge(ask_ocaml(source), ask_mgu(mgu, [source])[0]) == outcome

    source = reduced(sample.source, still_shows) if reduce else sample.source
    theirs, ours = ask_ocaml(source), ask_mgu(mgu, [source])[0]
    print(f"--- {sample.name}: {outcome}\n{source[:2000].rstrip()}")
    if outcome == "other warnings" and ours:
        print(f"ocaml: {theirs.warnings}\nmgu: {ours.warnings}")
    elif theirs.ok and ours and not ours.errors:
        print("\n".join(difflib.unified_diff(theirs.text.splitlines(), ours.signature.splitlines(),
                                             "ocaml", "mgu", n=0, lineterm="")))
    else:
        print("ocaml:", "accepts" if theirs.ok else " ".join(theirs.text.partition("Error:")[2].split()))
        print("mgu:", ours and (ours.errors[:1] or "accepts"), flush=True)


def generated(seeds: range, mutants: int) -> list[Sample]:
    samples = []
    for seed in seeds:
        source, random = program(seed), Random(seed)
        samples.append(Sample(f"seed {seed}", source))
        samples += [Sample(f"seed {seed}, mutant {n + 1}", mutant(source, random), True) for n in range(mutants)]
    return samples


def stored(file: Path) -> list[Sample]:
    text = file.read_text("utf-8")
    if file.suffix != ".txt":
        return [Sample(str(file), text)]
    return [Sample(f"{file}:{number}", line, True) for number, line in enumerate(text.splitlines(), 1)
            if not line.startswith("#")]


def arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("files", nargs="*", type=Path, metavar="FILE")
    parser.add_argument("--mgu", type=Path, default=ROOT / "build/mgu")
    parser.add_argument("--seed", type=int, default=0, help="the first seed")
    parser.add_argument("--count", type=int, default=400, help="how many programs to generate")
    parser.add_argument("--mutants", type=int, default=3, help="how many mutants of each")
    parser.add_argument("--exact", action="store_true", help="count an equivalent signature as a disagreement")
    parser.add_argument("--show", type=int, default=5, help="how many of the shortest disagreements to print")
    parser.add_argument("--reduce", action="store_true", help="cut each one down before printing it")
    return parser.parse_args()


def main() -> int:
    args = arguments()
    require_ocaml()
    samples = ([sample for file in args.files for sample in stored(file)]
               or generated(range(args.seed, args.seed + args.count), args.mutants))
    if not samples:
        sys.exit("no programs to compare")
    sources = [sample.source for sample in samples]
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        answers = list(pool.map(ask_ocaml, sources))
        for sample, answer in zip(samples, answers):
            # The generator does not track weak variables, so on rare seeds one meets a type younger than itself.
            if not (answer.ok or sample.may_be_ill_typed or (not args.files and "escape its scope" in answer.text)):
                sys.exit(f"{sample.name} should be well typed, but OCaml says:\n{answer.text}")
        outcomes = list(pool.map(judge, answers, ask_mgu(args.mgu, sources)))

    misses = [(sample, outcome) for sample, outcome in zip(samples, outcomes)
              if outcome not in AGREEING or (args.exact and outcome == "equivalent signature")]
    for sample, outcome in sorted(misses, key=lambda miss: len(miss[0].source))[:args.show]:
        show(args.mgu, sample, outcome, args.reduce)
    for outcome, count in Counter(outcomes).most_common():
        print(f"{count:7} {outcome}")
    print(f"{len(samples) - len(misses)} passed, {len(misses)} failed")
    return 1 if misses else 0


if __name__ == "__main__":
    sys.exit(main())
