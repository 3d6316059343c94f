#!/usr/bin/env python3
"""Hold infer/prelude/ to OCaml's standard library.

`ocamlc` prints each of our files and the real module. Every entry must be the same in both, to the
spelling of its type, and whatever OCaml has and we do not must be named in lacking.txt.
"""
import re
import subprocess
import sys
from graphlib import TopologicalSorter
from pathlib import Path
from typing import Iterator

from ocaml import ROOT, ask_ocaml, require_ocaml

PRELUDE = ROOT / "infer/prelude"
Entries = dict[tuple[str, str], str]  # (kind, path such as Random.State.int) to declaration

ITEM_START = re.compile(r"\b(?:module type|module|val|external|exception|type|and|sig|end)\b")
NAME = re.compile(r"(?:module type|\w+) (?:[+!-]*'\w+ |\([+!-]*'[^)]*\) )?(\( \S+ \)|[\w']+)")
# How the prelude writes what its plain signature syntax cannot.
SIMPLIFICATIONS = [
    (r'^external (.*?) = "[^=]*$', r"val \1"),
    (r"\((\w+) \[@\w+\]\)", r"\1"),
    (r" \[@@\w+\]", ""),
    (r"\?\w+:(?:\([^()]*\)|[\w ]+?) -> ", ""),
    (r"!'", "'"),
    (r" = (?:\.\.|private int|false \| true|\(\))$", ""),
    (r"CamlinternalLazy\.t", "lazy_t"),
]
# OCaml builds these in, and our stdlib.mli declares them.
BUILT_INTO_OCAML = {
    ("type", "option"): "type 'a option = None | Some of 'a",
    ("type", "floatarray"): "type floatarray",
    ("type", "extension_constructor"): "type extension_constructor",
}
BUILT_INTO_MGU = {("type", "format6"), ("module", "Pervasives")}


def simplified(declaration: str) -> str:
    for pattern, replacement in SIMPLIFICATIONS:
        declaration = re.sub(pattern, replacement, declaration)
    return declaration


def declarations(signature: str) -> Iterator[str]:
    text = " ".join(signature.split())
    starts = [match.start() for match in ITEM_START.finditer(text)]
    for start, end in zip(starts, starts[1:] + [len(text)]):
        yield text[start:end].strip()


def entries(signature: str, module: str) -> Entries:
    """The items of a printed signature, and those of its submodules."""
    found: Entries = {}
    path = [] if module == "Stdlib" else [module]
    name = ""
    for declaration in map(simplified, declarations(signature)):
        kind = "module type" if declaration.startswith("module type") else declaration.split()[0]
        if kind == "sig":
            path.append(name)
        elif kind == "end":
            name = path.pop()
        elif extension := re.fullmatch(r"type \w+ \+= (\w+).*", declaration):
            found["constructor", ".".join(path + [extension[1]])] = declaration
        elif named := NAME.match(declaration):
            name = named[1]
            found[kind.replace("and", "type"), ".".join(path + [name])] = declaration
        else:
            sys.exit(f"cannot read this part of {module}: {declaration}")
    return found


def printed_by_ocaml(interface: str, module: str) -> Entries:
    answer = ask_ocaml(interface, ".mli")
    if not answer.ok:
        sys.exit(f"{module}: {answer.text}")
    return entries(answer.text, module)


def real_entries(module: str) -> Entries:
    if module == "Stdlib":
        return BUILT_INTO_OCAML | printed_by_ocaml("include module type of Stdlib", module)
    return printed_by_ocaml(f"include module type of Stdlib__{module}", module)


def modules_beside_stdlib() -> set[str]:
    """Str, Unix, Thread and the like."""
    folder = Path(subprocess.check_output(["ocamlc", "-where"], text=True).strip())
    names = [file.stem for file in [*folder.glob("*.cmi"), *folder.glob("threads/*.cmi")]]
    return {name[0].upper() + name[1:] for name in names if not name.startswith("stdlib")}


def outermost(paths: set[str]) -> set[str]:
    """Without the contents of the modules among them."""
    return {path for path in paths if not any(path.startswith(other + ".") for other in paths)}


def faults(files: dict[str, str]) -> Iterator[str]:
    absent = modules_beside_stdlib()
    for module, text in files.items():
        ours, real = printed_by_ocaml(text, module), real_entries(module)
        for key, declaration in ours.items():
            if declaration != real.get(key):
                yield f"{key[1]} is `{declaration}` here, and `{real.get(key)}` in OCaml"
        absent |= {path for _, path in real.keys() - ours.keys() - BUILT_INTO_MGU if path not in files}
    listed = set((PRELUDE / "lacking.txt").read_text().splitlines())
    yield from (f"{path} is neither in the prelude nor in lacking.txt" for path in outermost(absent) - listed)
    yield from (f"{path} does not belong in lacking.txt" for path in listed - outermost(absent))


def main() -> int:
    require_ocaml()
    files = {file.stem.capitalize(): file.read_text() for file in sorted(PRELUDE.glob("*.mli"))}
    # Modules are read on first use, so they must not name each other in a circle. This raises if they do.
    TopologicalSorter({module: re.findall(r"(\w+)\.", text) for module, text in files.items()}).prepare()
    found = sorted(faults(files))
    print("\n".join(found) or f"the {len(files)} modules of the prelude agree with OCaml")
    return 1 if found else 0


if __name__ == "__main__":
    sys.exit(main())
