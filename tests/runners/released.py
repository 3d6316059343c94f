#!/usr/bin/env python3
"""Hold mgu to what the release did with each line of tests/released/commands.txt.

The status must be the same, and the JSON must still have each key, with a value of the same sort. The commands use
every flag of the release. --record, with --mgu naming the released program, stores its answers.
"""
import json
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

from harness import ROOT, argument_parser, report, run_shell

FOLDER = ROOT / "tests/released"
FILES = {
    "good.ml": "let n = 1\nlet twice f x = f (f x)\n", "good.mli": "val n : int\n",
    "bad.ml": "let f x = if x then 1 else x\n",
    "term.lam": "λf x. f x\n", "equations.txt": "f(X, g(Y)) = f(a, Z)\n", "terms.txt": "f(X, a)\nf(b, a)\n",
    "class.txt": "pat\nkim\n",
}


def keys(value: object, path: str) -> Iterator[str]:
    if isinstance(value, dict):
        for key, part in value.items():
            yield from keys(part, f"{path}.{key}")
    elif isinstance(value, list):
        yield f"{path}: list"
        for part in value:
            yield from keys(part, f"{path}[]")
    elif value is not None:
        yield f"{path}: {'number' if type(value) in (int, float) else type(value).__name__}"


def facts(command: str, mgu: Path) -> set[str]:
    with tempfile.TemporaryDirectory() as folder:
        for name, text in FILES.items():
            Path(folder, name).write_text(text, "utf-8")
        outcome = run_shell(command, mgu, Path(folder))
    lines = outcome.stdout.splitlines() if "--json" in command else []
    return {f"status {outcome.status}", *(key for line in lines for key in keys(json.loads(line), ""))}


def main() -> int:
    parser = argument_parser(__doc__)
    parser.add_argument("--record", action="store_true")
    args = parser.parse_args()
    found = {command: facts(command, args.mgu) for command in (FOLDER / "commands.txt").read_text("utf-8").splitlines()}
    answers = FOLDER / "answers.jsonl"
    if args.record:
        answers.write_text("".join(json.dumps(sorted(it)) + "\n" for it in found.values()))
    promised = [set(json.loads(line)) for line in answers.read_text().splitlines()]
    return report([(command, "; ".join(f"lost {fact}" for fact in sorted(wanted - kept)))
                   for (command, kept), wanted in zip(found.items(), promised, strict=True)])


if __name__ == "__main__":
    sys.exit(main())
