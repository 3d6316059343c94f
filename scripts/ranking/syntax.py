"""Syntax trees of well-typed programs, as the checker's own parser reads them."""
import re
import subprocess
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]


def enumerations(*headers: Path) -> dict[str, list[str]]:
    """The members of each `enum class` in C++ headers, in order."""
    text = re.sub(r"//.*", "", "".join(path.read_text(encoding="utf-8") for path in headers))
    return {name: re.findall(r"^\s*(\w+)", body.replace(",", "\n"), re.M)
            for name, body in re.findall(r"enum class (\w+) : std::uint\d+_t \{(.*?)\};", text, re.S)}


@dataclass(eq=False)
class Node:
    kind: str
    flags: set[str]
    begin: int
    end: int
    text: str
    name: str
    parent: "Node | None"
    parts: list["Node"] = field(default_factory=list)

    def walk(self) -> Iterator["Node"]:
        yield self
        for part in self.parts:
            yield from part.walk()

    def around(self) -> Iterator["Node"]:
        """The nodes that hold this one, innermost first."""
        node = self.parent
        while node:
            yield node
            node = node.parent

    @property
    def bare(self) -> str:
        """The text without the parentheses around it."""
        return self.text[1:-1].strip() if "Parenthesised" in self.flags and self.text[0] == "(" else self.text

    @property
    def is_call(self) -> bool:
        return self.kind == "Apply" and not self.flags & {"Infix", "Prefix", "Indexing"}

    @property
    def is_pattern(self) -> bool:
        return any(outer.kind == "Fun" and inner is not outer.parts[-1]
                   or outer.kind in ("Case", "Binding", "For") and inner is outer.parts[0]
                   for inner, outer in zip([self, *self.around()], self.around()))

    def written_with(self, changes: dict["Node", str]) -> str:
        """The text, with other text in place of some nodes within it."""
        text = self.text
        for node in sorted(changes, key=lambda node: -node.begin):
            text = text[:node.begin - self.begin] + changes[node] + text[node.end - self.begin:]
        return text


def read_tree(source: str, extractor: Path) -> Node | None:
    """The tree of an ASCII program, or None unless it is well typed."""
    words = enumerations(ROOT / "lang/syntax/tree.hpp", ROOT / "lang/syntax/kinds.hpp")
    lines = subprocess.run([extractor, "tree"], input=source + "\0", stdout=subprocess.PIPE, encoding="utf-8",
                           check=True).stdout.splitlines()
    path: list[Node] = []
    for line in lines:
        *numbers, name = line.split(" ", 5)
        depth, kind, bits, begin, end = map(int, numbers)
        flags = {flag for bit, flag in enumerate(words["Flag"]) if bits >> bit & 1}
        del path[depth:]
        node = Node(words["Kind"][kind], flags, begin, end, source[begin:end], name, path[-1] if path else None)
        if path:
            path[-1].parts.append(node)
        path.append(node)
    return path[0] if path else None
