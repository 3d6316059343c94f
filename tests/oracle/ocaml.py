"""Asking the real OCaml compiler."""
import shutil
import subprocess
import sys
import tempfile
from dataclasses import dataclass
from pathlib import Path
from typing import Sequence

ROOT = Path(__file__).resolve().parents[2]
VERSION = "4.13"


@dataclass(frozen=True)
class Answer:
    ok: bool
    text: str  # the signature, or else the error


def require_ocaml() -> None:
    """Fails the test unless the version that mgu follows is installed: others have another library."""
    found = shutil.which("ocamlc") and subprocess.check_output(["ocamlc", "-version"], text=True).strip()
    if not (found and found.startswith(VERSION + ".")):
        sys.exit(f"this test needs ocamlc {VERSION}, and found {found or 'none'}; `ctest -E ocaml/` leaves it out")


def ask_ocaml(source: str, suffix: str = ".ml", flags: Sequence[str] = ()) -> Answer:
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "input" + suffix).write_text(source, "utf-8")
        run = subprocess.run(["ocamlc", "-i", "-w", "-a", "-alert", "-all", *flags, "input" + suffix],
                             cwd=folder, capture_output=True, text=True, errors="replace", timeout=120)
    return Answer(True, run.stdout) if run.returncode == 0 else Answer(False, run.stderr)
