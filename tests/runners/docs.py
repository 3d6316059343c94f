#!/usr/bin/env python3
"""Run the ```console blocks of the manual, from the project's root.

A line that starts with `$ ` is a command, which goes on after a closing backslash and through a
here-document. The lines up to the next command are its exact output, standard error included.
"""
import re
import sys
from dataclasses import dataclass
from pathlib import Path
from typing import Iterator

from harness import ROOT, argument_parser, difference, report, run_shell

BLOCK = re.compile(r"^( *)```console\n(.*?)^\1```$", re.M | re.S)
HERE_DOCUMENT = re.compile(r"(?<!<)<<\s*['\"]?([A-Z]+)['\"]?")


@dataclass
class Example:
    place: str
    command: str
    output: str = ""


def is_unfinished(command: str) -> bool:
    opening = HERE_DOCUMENT.search(command)
    return command.endswith("\\") or (opening is not None and opening[1] not in command.split("\n"))


def read_examples(path: Path) -> Iterator[Example]:
    text = path.read_text("utf-8")
    for block in BLOCK.finditer(text):
        examples: list[Example] = []
        for number, line in enumerate(block[2].splitlines(), text.count("\n", 0, block.start(2)) + 1):
            line = line.removeprefix(block[1])
            if examples and is_unfinished(examples[-1].command):
                examples[-1].command += "\n" + line
            elif line.startswith("$ "):
                examples.append(Example(f"{path.name}:{number}", line[2:]))
            elif examples:
                examples[-1].output += line + "\n"
            else:
                sys.exit(f"{path}:{number}: a console block starts with `$ `")
        yield from examples


def fault(example: Example, mgu: Path) -> str | None:
    outcome = run_shell(example.command, mgu, ROOT, merge=True)
    if outcome.status not in (0, 1, 2):
        return f"exit status {outcome.status}\n{outcome.stdout}"
    # A blank line may set one command apart from the next.
    return difference(example.output.rstrip("\n"), outcome.stdout.rstrip("\n"))


def main() -> int:
    parser = argument_parser(__doc__)
    parser.add_argument("pages", nargs="*", type=Path, help="by default *.md and docs/*.md")
    args = parser.parse_args()
    pages = args.pages or sorted([*ROOT.glob("*.md"), *ROOT.glob("docs/*.md")])
    examples = [example for page in pages for example in read_examples(page)]
    return report([(f"{example.place}: {example.command}", fault(example, args.mgu)) for example in examples])


if __name__ == "__main__":
    sys.exit(main())
