"""Asking the real OCaml compiler."""
import re
import shutil
import subprocess
import sys
import tempfile
from dataclasses import dataclass
from pathlib import Path
from typing import Sequence

ROOT = Path(__file__).resolve().parents[2]
VERSION = "4.13"
WARNINGS = {"8": "missing-case", "11": "unused-case"}


@dataclass(frozen=True)
class Answer:
    ok: bool
    text: str  # the signature, or else the error
    warnings: tuple[tuple[int, str], ...] = ()  # of missing and unused cases: the line, and mgu's name for the kind


def require_ocaml() -> None:
    """Fails the test unless the version that mgu follows is installed: others have another library."""
    found = shutil.which("ocamlc") and subprocess.check_output(["ocamlc", "-version"], text=True).strip()
    if not (found and found.startswith(VERSION + ".")):
        sys.exit(f"this test needs ocamlc {VERSION}, and found {found or 'none'}; `ctest -E ocaml/` leaves it out")


def ask_ocaml(source: str, suffix: str = ".ml", flags: Sequence[str] = ()) -> Answer:
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "input" + suffix).write_text(source, "utf-8")
        run = subprocess.run(["ocamlc", "-i", "-w", "-a+8+11", "-alert", "-all", "-error-style", "short",
                              *flags, "input" + suffix],
                             cwd=folder, capture_output=True, text=True, errors="replace", timeout=120)
    if run.returncode != 0:
        return Answer(False, run.stderr)
    found = re.findall(r'^File "input\.mli?", lines? (\d+).*\nWarning (\d+)', run.stderr, re.M)
    return Answer(True, run.stdout, tuple(sorted((int(line), WARNINGS[number]) for line, number in found)))
