"""What the runners share: running a shell command that calls mgu, and reporting."""
import argparse
import difflib
import os
import signal
import subprocess
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
# Catches a hang, even under sanitizers on a busy machine. It is no measure of speed.
PATIENCE_SECONDS = 120


@dataclass
class Outcome:
    status: int
    stdout: str
    stderr: str


def argument_parser(description: str) -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(description=description, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--mgu", type=Path, default=ROOT / "build/mgu", help="the program under test")
    return parser


def run_shell(command: str, mgu: Path, folder: Path, merge: bool = False) -> Outcome:
    """Runs `command` by bash with mgu on PATH. With `merge`, standard error joins standard output."""
    environment = os.environ | {"PATH": f"{mgu.resolve().parent}{os.pathsep}{os.environ['PATH']}",
                                "EXAMPLES": str(ROOT / "examples")}
    environment.pop("NO_COLOR", None)
    if "MGU_SANITIZED" in environment:
        # AddressSanitizer reserves terabytes of address space, so it cannot start under `ulimit -v`.
        command = 'ulimit() { [ "$1" = -v ] || builtin ulimit "$@"; }\n' + command
    with subprocess.Popen(["bash", "-c", command], cwd=folder, env=environment, start_new_session=True,
                          stdin=subprocess.DEVNULL, stdout=subprocess.PIPE,
                          stderr=subprocess.STDOUT if merge else subprocess.PIPE) as shell:
        try:
            stdout, stderr = shell.communicate(timeout=PATIENCE_SECONDS)
        except subprocess.TimeoutExpired:
            os.killpg(shell.pid, signal.SIGKILL)
            return Outcome(-signal.SIGKILL, f"no answer after {PATIENCE_SECONDS} seconds\n", "")
    return Outcome(shell.returncode, stdout.decode(errors="replace"), (stderr or b"").decode(errors="replace"))


def difference(expected: str, actual: str) -> str | None:
    if expected == actual:
        return None
    lines = difflib.unified_diff(expected.split("\n"), actual.split("\n"), "expected", "actual", lineterm="")
    return "\n".join(lines)[:4000]


def report(results: list[tuple[str, str | None]]) -> int:
    """Prints each (test, fault) that has a fault, and gives the exit status. Having no test is a failure."""
    faults = [(test, fault) for test, fault in results if fault]
    for test, fault in faults:
        print(f"--- {test}\n{fault}")
    print(f"{len(results) - len(faults)} passed, {len(faults)} failed")
    return 1 if faults or not results else 0
