#!/usr/bin/env python3
"""Run files of command-line cases against mgu.

  $ COMMAND   run by bash in an empty folder, with mgu on PATH and the examples in $EXAMPLES;
              lines that start with | continue it
  > LINE      the > lines together are the whole standard output, white space ignored
  = LINE      the = lines together are the whole standard output, exactly
  ~ TEXT      the ~ texts appear in this order in the output (standard output, then standard error),
              white space and letter case ignored
  ! TEXT      the text appears nowhere in the output, white space and letter case ignored
  ? STATUS    the exit status; 0 when left out
  @ REASON    the case is for the native program alone, and --node leaves it out
"""
import sys
import tempfile
from dataclasses import dataclass, field
from pathlib import Path

from harness import Outcome, argument_parser, difference, report, run_shell


@dataclass
class Case:
    place: str
    command: str
    status: int = 0
    texts: dict[str, list[str]] = field(default_factory=lambda: {mark: [] for mark in ">=~!@"})


def read_cases(path: Path) -> list[Case]:
    cases: list[Case] = []
    for number, line in enumerate(path.read_text("utf-8").split("\n"), 1):
        mark, text = line[:1], line[2:]
        if mark in ("", "#"):
            continue
        if mark not in "$|>=~!?@" or line[1:2] not in ("", " ") or not (cases or mark == "$"):
            sys.exit(f"{path}:{number}: a case starts with `$ `, and goes on with one of | > = ~ ! ? @ and a space")
        if mark == "$":
            cases.append(Case(f"{path.name}:{number}", text))
        elif mark == "|":
            cases[-1].command += "\n" + text
        elif mark == "?":
            cases[-1].status = int(text)
        else:
            cases[-1].texts[mark].append(text)
    return cases


def squeeze(text: str) -> str:
    return "".join(text.split())


def unmet_demand(case: Case, outcome: Outcome) -> str | None:
    if case.status == 1 and not any(case.texts[mark] for mark in ">=~"):
        return "any mistake gives status 1, so this case must also say what is reported"
    if outcome.status != case.status:
        return f"exit status {outcome.status}, expected {case.status}"
    if (lines := case.texts[">"]) and squeeze(outcome.stdout) != squeeze("".join(lines)):
        return f"expected {' / '.join(lines)}"
    if (lines := case.texts["="]) and (changes := difference("\n".join(lines) + "\n", outcome.stdout)):
        return changes
    rest = squeeze(outcome.stdout + outcome.stderr).lower()
    for text in case.texts["!"]:
        if squeeze(text).lower() in rest:
            return f"must not mention: {text}"
    for text in case.texts["~"]:
        _, found, rest = rest.partition(squeeze(text).lower())
        if not found:
            return f"does not mention, in order: {text}"
    return None


def fault(case: Case, mgu: Path) -> str | None:
    with tempfile.TemporaryDirectory() as folder:
        outcome = run_shell(case.command, mgu, Path(folder))
    unmet = unmet_demand(case, outcome)
    return unmet and f"{unmet}\n{(outcome.stdout + outcome.stderr)[:1500]}"


def main() -> int:
    parser = argument_parser(__doc__)
    parser.add_argument("files", nargs="+", type=Path)
    parser.add_argument("--node", action="store_true", help="the program is the one for Node")
    args = parser.parse_args()
    cases = [case for path in args.files for case in read_cases(path) if not (args.node and case.texts["@"])]
    return report([(f"{case.place}: {case.command}", fault(case, args.mgu)) for case in cases])


if __name__ == "__main__":
    sys.exit(main())
