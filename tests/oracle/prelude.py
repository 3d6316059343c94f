#!/usr/bin/env python3
"""Hold infer/prelude/ to OCaml's standard library, Str, Unix and OUnit. Usage: prelude.py --mgu PROGRAM

`ocamlc` prints each of our files, without what 5.3 added, and the real module. Every entry must be the same
in both, to the spelling of its type, and whatever OCaml has and we do not must be marked unknown.
"""
import json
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
    (r" = (?:\.\.|false \| true|\(\))$", ""),
    (r"CamlinternalLazy\.t", "lazy_t"),
]
# OCaml builds these in, and our stdlib.mli declares them.
BUILT_INTO_OCAML = {
    ("type", "option"): "type 'a option = None | Some of 'a",
    ("type", "floatarray"): "type floatarray",
    ("type", "extension_constructor"): "type extension_constructor",
}
BUILT_INTO_MGU = {("type", "format6"), ("module", "Pervasives")}
EXCUSED = {
    "OUnit2.test", "OUnit2.test_ctxt",  # abstract here, as their definitions are OUnit's own business
    "MoreLabels.Map.S.of_list", "MoreLabels.Map.Make.of_list",  # marking it as added would mark Set's too
}
BESIDE_STDLIB = {"Condition", "Mutex", "OUnit", "OUnit2", "Semaphore", "Str", "Unix"}
LIBRARY_FOLDERS = ["-I", "+threads", "-I", "+ounit2", "-I", "+ounit2/advanced"]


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
    answer = ask_ocaml(interface, ".mli", LIBRARY_FOLDERS)
    if not answer.ok:
        sys.exit(f"{module}: {answer.text}")
    return entries(answer.text, module)


def real_entries(module: str) -> Entries:
    if module == "Stdlib":
        return BUILT_INTO_OCAML | printed_by_ocaml("include module type of Stdlib", module)
    prefix = "" if module in BESIDE_STDLIB else "Stdlib__"
    return printed_by_ocaml(f"include module type of {prefix}{module}", module)


def without_added(text: str) -> str:
    """The file as OCaml 4.13 would have it. An item's further lines are indented deeper, or close it."""
    return re.sub(r"^( *)\S.*\(\* added \*\)\n(?:\1 .*\n)*(?:\1(?:end|\})\n)?", "", text, flags=re.M)


def unknown_names(text: str) -> set[str]:
    return {name for names in re.findall(r"\(\* unknown: (.*) \*\)", text) for name in names.split()}


def faults(module: str, text: str) -> Iterator[str]:
    ours, real = printed_by_ocaml(without_added(text), module), real_entries(module)
    for key, declaration in ours.items():
        if declaration != real.get(key) and key[1] not in EXCUSED:
            yield f"{key[1]} is `{declaration}` here, and `{real.get(key)}` in OCaml"
    for _, path in real.keys() - ours.keys() - BUILT_INTO_MGU:
        if not (unknown_names(text) & set(path.split(".")) or module == "Stdlib" and path[0].isupper()):
            yield f"{path} is neither in the prelude nor marked unknown"


def unheard_of(mgu: Path) -> Iterator[str]:
    """The modules that come with OCaml and that mgu would call a mistake."""
    folder = Path(subprocess.check_output(["ocamlc", "-where"], text=True).strip())
    stems = [file.stem.removeprefix("stdlib__") for file in [*folder.glob("*.cmi"), *folder.glob("threads/*.cmi")]]
    program = "".join(f"module _ = {stem[0].upper()}{stem[1:]}\n" for stem in stems)
    run = subprocess.run([mgu, "check", "--json", "-"], input=program, capture_output=True, text=True)
    yield from (one["message"] for one in json.loads(run.stdout)["diagnostics"] if one["kind"] != "unsupported")


def main() -> int:
    require_ocaml()
    files = {file.stem[0].upper() + file.stem[1:]: file.read_text() for file in sorted(PRELUDE.glob("*.mli"))}
    # Modules are read on first use, so they must not name each other in a circle. This raises if they do.
    code = {module: re.sub(r"\(\* .* \*\)", "", text) for module, text in files.items()}
    TopologicalSorter({module: re.findall(r"(\w+)\.", text) for module, text in code.items()}).prepare()
    old = {module: text for module, text in files.items() if not text.startswith("(* added *)")}
    found = sorted(fault for module, text in old.items() for fault in faults(module, text))
    found += unheard_of(Path(sys.argv[sys.argv.index("--mgu") + 1]))
    print("\n".join(found) or f"the {len(old)} modules of the prelude that OCaml 4.13 has agree with it")
    return 1 if found else 0


if __name__ == "__main__":
    sys.exit(main())
