#!/usr/bin/env python3
"""Hold `mgu check` on each .ml and .lam file of tests/files/ and examples/ to its stored output.

The output for tests/files/NAME is tests/files/NAME.expected, and for examples/NAME it is
tests/files/examples/NAME.expected. A test whose name starts with fail_ must fail, and any other must pass.
An example may do either: a stored output ends with the exit status, unless that is 0.
"""
import shlex
import sys
from pathlib import Path

from harness import ROOT, argument_parser, difference, report, run_shell

FILES = ROOT / "tests/files"
EXAMPLES = ROOT / "examples"


def sources(folder: Path) -> list[Path]:
    return sorted([*folder.glob("*.ml"), *folder.glob("*.lam")])


def fault(source: Path, mgu: Path, update: bool) -> str | None:
    is_example = source.parent == EXAMPLES
    outcome = run_shell(f"mgu check {shlex.quote(source.name)}", mgu, source.parent, merge=True)
    allowed = (1, 2) if source.name.startswith("fail_") else (0, 1) if is_example else (0,)
    if outcome.status not in allowed:
        return f"exit status {outcome.status}, expected one of {allowed}\n{outcome.stdout}"
    actual = outcome.stdout + (f"[exit status {outcome.status}]\n" if outcome.status else "")
    stored = (FILES / "examples" if is_example else FILES) / f"{source.name}.expected"
    if update:
        stored.parent.mkdir(parents=True, exist_ok=True)
        stored.write_text(actual, "utf-8")
    if not stored.exists():
        return "no stored output: run tests/runners/files.py --update, and read what it writes"
    return difference(stored.read_text("utf-8"), actual)


def main() -> int:
    parser = argument_parser(__doc__)
    parser.add_argument("--update", action="store_true", help="store the present output as the expected one")
    args = parser.parse_args()
    return report([(str(source.relative_to(ROOT)), fault(source, args.mgu, args.update))
                   for source in sources(FILES) + sources(EXAMPLES)])


if __name__ == "__main__":
    sys.exit(main())
