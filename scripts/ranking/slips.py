"""Beginners' slips, each as a way to spoil one node of a well-typed program.

A slip gives the texts that may stand in the node's place. That text is the cause which a mark should lie in.
"""
import re
from collections.abc import Callable, Iterator
from itertools import combinations

from syntax import Node

Texts = Iterator[str]
SLIPS: dict[str, tuple[float, Callable[[Node], Texts]]] = {}

NUMBER_OPERATORS = {"+": ["+."], "-": ["-."], "*": ["*."], "/": ["/."],
                    "+.": ["+"], "-.": ["-"], "*.": ["*"], "/.": ["/"], "**": ["^"]}
JOINS = {"@": ["::", "^", "+"], "^": ["+", "@"]}
ASSIGNMENTS = {":=": ["="]}
CONFUSED = [["print_int", "print_string", "print_float"], ["print_endline", "print_int"], ["fst", "snd"],
            ["print_char", "print_string"], ["string_of_int", "string_of_float"], ["string_of_int", "int_of_string"],
            ["float_of_int", "int_of_float"], ["List.length", "String.length", "Array.length"],
            ["List.map", "List.iter"], ["List.fold_left", "List.fold_right"], ["List.hd", "List.tl"],
            ["List.iter", "Array.iter"], ["abs", "abs_float"], ["failwith", "raise"], ["List.mem", "List.exists"],
            ["List.assoc", "List.assoc_opt"], ["Hashtbl.find", "Hashtbl.find_opt"]]
CONVERSIONS = re.compile(r"\w+_of_\w+|float|truncate|Char\.(code|chr)|\w+\.(of|to)_list")


def slip(share: float) -> Callable[[Callable[[Node], Texts]], Callable[[Node], Texts]]:
    """Registers a kind of slip, and how often it is made beside the others."""
    def register(spoil: Callable[[Node], Texts]) -> Callable[[Node], Texts]:
        SLIPS[spoil.__name__] = (share, spoil)
        return spoil
    return register


def between(node: Node, left: Node, right: Node, old: str, new: str) -> str:
    """The node's text, with a sign between two of its parts replaced."""
    start, end = left.end - node.begin, right.begin - node.begin
    return node.text[:start] + node.text[start:end].replace(old, new, 1) + node.text[end:]


def other_operators(node: Node, table: dict[str, list[str]]) -> Texts:
    if "Infix" in node.flags:
        for other in table.get(node.parts[0].name, []):
            yield node.written_with({node.parts[0]: other})


def swapped(node: Node, parts: list[Node]) -> Texts:
    for left, right in combinations(parts, 2):
        yield node.written_with({left: right.text, right: left.text})


def as_tuple(node: Node, parts: list[Node]) -> Texts:
    if len(parts) > 1:
        items = ", ".join(part.bare if part.kind == "Apply" else part.text for part in parts)
        yield f"{node.text[:parts[0].begin - node.begin]}({items}){node.text[parts[-1].end - node.begin:]}"


def one_by_one(node: Node, parts: list[Node]) -> Texts:
    for part in parts:
        if part.kind == "Tuple":
            items = (f"({item.bare})" if item.parts and item.kind != "List" else item.text for item in part.parts)
            yield node.written_with({part: " ".join(items)})


def without(node: Node, index: int) -> str:
    """The node's text without one of its parts, and without what leads up to that."""
    return node.text[:node.parts[index - 1].end - node.begin] + node.text[node.parts[index].end - node.begin:]


@slip(3)
def number_operator(node: Node) -> Texts:
    yield from other_operators(node, NUMBER_OPERATORS)


@slip(3)
def joining_operator(node: Node) -> Texts:
    yield from other_operators(node, JOINS)
    if node.kind == "Cons" and not node.is_pattern:
        yield between(node, node.parts[0], node.parts[1], "::", "@")
        yield from swapped(node, node.parts)


@slip(1)
def assignment(node: Node) -> Texts:
    yield from other_operators(node, ASSIGNMENTS)
    if node.kind == "SetField" or "Indexing" in node.flags and node.parts[0].name == "Array.set":
        for sign in ("=", ":="):
            yield between(node, node.parts[-2], node.parts[-1], "<-", sign)


@slip(2)
def number_literal(node: Node) -> Texts:
    if node.kind == "Float":
        yield re.sub(r"\.0*$", "", node.text)
    if node.kind == "Int" and node.text.isdigit() and not node.is_pattern:
        yield node.text + ".0"


@slip(2)
def other_literal(node: Node) -> Texts:
    if node.kind == "Char":
        yield f'"{node.text[1:-1]}"'
    elif node.kind == "String" and len(node.text) == 3:
        yield f"'{node.text[1]}'"
    elif node.kind == "Bool":
        yield {"true": "1"}.get(node.text, "0")
    elif node.text in ("[]", "0", '""', "()", "None"):
        yield from ("[]", "0", '""', "()")
    elif node.kind == "Int":
        yield f'"{node.text}"'


@slip(1.5)
def list_with_commas(node: Node) -> Texts:
    if node.kind in ("List", "Array") and len(node.parts) > 1:
        text = node.text
        for left, right in zip(node.parts, node.parts[1:]):
            start, end = left.end - node.begin, right.begin - node.begin
            text = text[:start] + text[start:end].replace(";", ",") + text[end:]
        yield text


@slip(2)
def list_brackets(node: Node) -> Texts:
    if node.kind == "List" and len(node.parts) == 1:
        yield f"({node.parts[0].bare})" if node.parts[0].parts else node.parts[0].text
    elif node.parent and (node.parent.kind == "Cons" or node.parent.kind == "Case" and node.kind == "Cons"):
        yield f"[{node.bare}]"


@slip(2)
def missing_bang(node: Node) -> Texts:
    if "Prefix" in node.flags and node.parts[0].name == "!":
        yield node.parts[1].text


@slip(0.7)
def missing_ref(node: Node) -> Texts:
    if node.is_call and node.parts[0].name == "ref":
        yield node.parts[1].text


@slip(3)
def missing_argument(node: Node) -> Texts:
    if node.is_call and len(node.parts) > 2:
        yield without(node, len(node.parts) - 1)
        yield from (without(node, index) for index in range(1, len(node.parts)))


@slip(1)
def missing_unit(node: Node) -> Texts:
    if node.is_call and node.parts[-1].kind == "Unit":
        yield without(node, len(node.parts) - 1) if len(node.parts) > 2 else node.parts[0].text


@slip(1)
def extra_argument(node: Node) -> Texts:
    if node.is_call:
        for extra in ("()", "0", *names_around(node)[:2]):
            yield node.written_with({node.parts[-1]: f"{node.parts[-1].text} {extra}"})


@slip(3)
def swapped_arguments(node: Node) -> Texts:
    if node.is_call:
        yield from swapped(node, node.parts[1:])


@slip(2)
def tuple_for_arguments(node: Node) -> Texts:
    if node.is_call:
        yield from as_tuple(node, node.parts[1:])
        yield from one_by_one(node, node.parts[1:])


def other_parameters(node: Node) -> Texts:
    for spoil in (swapped, as_tuple, one_by_one):
        yield from spoil(node, node.parts[:-1])


@slip(1.5)
def parameters(node: Node) -> Texts:
    if node.kind == "Fun" and "Sugar" not in node.flags:
        yield from other_parameters(node)


@slip(0.4)
def defined_parameters(node: Node) -> Texts:
    if node.kind == "Fun" and "Sugar" in node.flags:
        yield from other_parameters(node)


@slip(1)
def tuple_items(node: Node) -> Texts:
    if node.kind == "Tuple":
        yield from swapped(node, node.parts)
        yield without(node, len(node.parts) - 1)


@slip(3)
def missing_parentheses(node: Node) -> Texts:
    if node.kind in ("Apply", "Cons", "Construct"):
        for part in node.parts:
            if part.kind in ("Apply", "Cons", "Construct", "Int", "Float") or node.kind == "Cons":
                yield node.written_with({part: part.bare})


@slip(2)
def missing_constructor(node: Node) -> Texts:
    if node.kind == "Construct" and node.parts and node.parts[0].kind != "Tuple":
        yield node.parts[0].text


@slip(1.5)
def missing_conversion(node: Node) -> Texts:
    if node.is_call and len(node.parts) == 2 and CONVERSIONS.fullmatch(node.parts[0].name):
        yield node.parts[1].text


@slip(1)
def missing_call(node: Node) -> Texts:
    if node.is_call and node.parts[0].name != "ref" and not CONVERSIONS.fullmatch(node.parts[0].name):
        yield node.parts[-1].text


@slip(0.7)
def missing_field(node: Node) -> Texts:
    if node.kind == "GetField":
        yield node.parts[0].text


@slip(1.5)
def missing_else(node: Node) -> Texts:
    if node.kind == "If" and len(node.parts) == 3 and node.parts[2].kind != "If":
        yield without(node, 2)


@slip(1.5)
def missing_semicolon(node: Node) -> Texts:
    if node.kind == "Sequence":
        for left, right in zip(node.parts, node.parts[1:]):
            yield between(node, left, right, ";", "")


@slip(1)
def missing_rec(node: Node) -> Texts:
    if node.kind in ("Let", "LetItem") and "Recursive" in node.flags:
        yield node.text.replace("let rec", "let", 1)


@slip(0.5)
def inner_match(node: Node) -> Texts:
    if node.kind in ("Match", "Try") and node.parent and node.parent.kind == "Case":
        yield node.bare


def names_around(node: Node) -> list[str]:
    """Names that the patterns of the functions, cases and `let`s around the node bind before it."""
    names: list[str] = []
    for outer in node.around():
        patterns = {"Fun": outer.parts[:-1], "Case": outer.parts[:1],
                    "Let": [part.parts[0] for part in outer.parts[:-1] if part.parts and part.end < node.begin]}
        names += [inner.name for pattern in patterns.get(outer.kind, []) for inner in pattern.walk()
                  if inner.kind == "Variable"]
    return names


@slip(3)
def wrong_name(node: Node) -> Texts:
    if node.kind == "Variable" and not node.is_pattern and node.name in (names := names_around(node)):
        yield from names[:5]


@slip(0.8)
def wrong_function(node: Node) -> Texts:
    for family in CONFUSED:
        if node.kind == "Variable" and node.text in family:
            yield from family


@slip(1)
def wrong_result(node: Node) -> Texts:
    if node.parent and node.parent.kind in ("If", "Case") and node is not node.parent.parts[0]:
        yield from ('"error"', "-1", "false", "[]", 'print_string "error"', *names_around(node)[:2])


@slip(0.7)
def wrong_item(node: Node) -> Texts:
    if node.parent and node.parent.kind in ("List", "Array", "Field", "Tuple") and not node.is_pattern:
        yield from ('"none"', "1", "2.5", "true")


@slip(1)
def wrong_pattern(node: Node) -> Texts:
    if node.parent and node.parent.kind == "Case" and node.is_pattern:
        if node.kind == "Cons":
            yield f"({node.parts[0].text}, {node.parts[1].text})"
        elif not node.parts:
            yield from ("[]", "0", "None")


@slip(1)
def wrong_annotation(node: Node) -> Texts:
    is_whole = node.parent is not None and node.parent.kind == "Annotated"
    if node.kind == "TypeApply" and is_whole:
        yield from [part.text for part in node.parts[:1]] or ("int", "float", "string", f"{node.text} list")
        if node.parts and node.parts[0].kind == "TypeApply" and node.parts[0].parts:
            yield f"{node.parts[0].parts[0].text} {node.name} {node.parts[0].name}"


@slip(1)
def wrong_format(node: Node) -> Texts:
    if node.kind == "String":
        for found in re.finditer(r"%[.\d]*[dsfcb]", node.text):
            yield from (node.text[:found.start()] + other + node.text[found.end():] for other in ("%d", "%s", "%f"))
