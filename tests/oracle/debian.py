#!/usr/bin/env python3
"""Check the OCaml sources that Debian ships, as folders. Usage: debian.py --mgu PROGRAM [FOLDER...]

They are valid, so none may get a syntax, scope or type error. The exception is a file that needs its own
build's flags or generated code, and which `ocamlc` therefore refuses too, as it stands.
"""
import argparse
import json
import shutil
import subprocess
import sys
import tarfile
import tempfile
from pathlib import Path

from ocaml import require_ocaml

LIBRARIES = ["ounit2", "re", "base", "sexplib0"]
SOURCE_ARCHIVE = Path("/usr/src/ocaml-source-4.13.1.tar")
SOURCE_FOLDERS = ["stdlib", "utils", "parsing", "typing", "lambda", "bytecomp", "driver", "lex", "tools", "ocamldoc",
                  "ocamltest", "debugger", "otherlibs"]
MISTAKES = {"syntax", "scope", "type"}


def unpack_sources(target: Path) -> list[Path]:
    """The compiler's own sources. Its dune files are a sideline that cannot build it, so they stay behind."""
    with tarfile.open(SOURCE_ARCHIVE) as outer:
        packed = next(member for member in outer if member.name.endswith(".orig.tar.gz"))
        with tarfile.open(fileobj=outer.extractfile(packed)) as inner:
            for member in inner:
                path = Path(*Path(member.name).parts[1:])
                wanted = path.suffix in (".ml", ".mli", ".mll", ".mly") and path.parts[0] in SOURCE_FOLDERS
                if wanted and (content := inner.extractfile(member)):
                    (target / path).parent.mkdir(parents=True, exist_ok=True)
                    (target / path).write_bytes(content.read())
    return [target / name for name in SOURCE_FOLDERS]


def ocaml_accepts(file: Path, library: Path) -> bool:
    """With the compiled interfaces of the same sources in reach."""
    folders = [file.parent, library / "compiler-libs", library / "ocamldoc", library / "threads"]
    flags = ["-c", "-stop-after", "typing", "-w", "-a", *(word for each in folders for word in ("-I", str(each)))]
    # An installed library of dune's has its modules under other names, and one module of aliases for them.
    name = file.parent.name
    if any(file.parent.glob(f"{name}__*.cmi")):
        flags += ["-open", name.capitalize() + ("__" if (file.parent / f"{name}__.cmi").exists() else "")]
    with tempfile.TemporaryDirectory() as scratch:
        sources = [shutil.copy(each, scratch) for each in map(file.with_suffix, (".mli", ".ml")) if each.exists()]
        return subprocess.run(["ocamlc", *flags, *sources], cwd=scratch, capture_output=True).returncode == 0


def check(folder: Path, mgu: Path, library: Path) -> list[str]:
    """Prints the counts, and gives the blame that valid files got."""
    run = subprocess.run([mgu, "check", "--json", "--quiet", folder], capture_output=True, text=True)
    reports = [json.loads(line) for line in run.stdout.splitlines()]
    if run.returncode not in (0, 1, 2) or not reports:
        return [f"{folder}: exit status {run.returncode}\n{run.stderr}"]
    blamed, excused = [], 0
    for report in reports:
        mistakes = [one for one in report["diagnostics"] if one["severity"] == "error" and one["kind"] in MISTAKES]
        if not mistakes:
            continue
        first = mistakes[0]
        file = first.get("file", report["file"])
        if ocaml_accepts(Path(file), library):
            blamed.append(f"{file}:{first['span'][0]}:{first['span'][1]}: {first['message']}")
        else:
            excused += 1
    whole = sum(report["ok"] for report in reports)
    print(f"{folder.name}: {len(reports)} files, {whole} pass whole, {excused} refused by both, {len(blamed)} blamed")
    return blamed


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--mgu", type=Path, required=True)
    parser.add_argument("folders", nargs="*", type=Path)
    args = parser.parse_args()
    require_ocaml()
    library = Path(subprocess.check_output(["ocamlc", "-where"], text=True).strip())
    with tempfile.TemporaryDirectory() as scratch:
        folders = args.folders or [library / name for name in LIBRARIES] + unpack_sources(Path(scratch))
        blamed = [line for folder in folders for line in check(folder, args.mgu, library)]
    print("\n".join(blamed))
    return 1 if blamed else 0


if __name__ == "__main__":
    sys.exit(main())
