"""The types and scopes that the generator of programs reasons with."""
import re
from dataclasses import dataclass, field, replace
from random import Random
from typing import Callable, Iterator, TypeVar

T = TypeVar("T")


@dataclass(frozen=True)
class Type:
    name: str  # a constructor, "->", "*", or a variable such as 'a
    args: tuple["Type", ...] = ()

    def variables(self) -> Iterator[str]:
        if self.name.startswith("'"):
            yield self.name
        for arg in self.args:
            yield from arg.variables()

    def apply(self, substitution: dict[str, "Type"]) -> "Type":
        return substitution.get(self.name) or Type(self.name, tuple(arg.apply(substitution) for arg in self.args))


INT, FLOAT, BOOL, CHAR, STRING, UNIT, EXN = map(Type, "int float bool char string unit exn".split())


def arrow(*types: Type) -> Type:
    return types[0] if len(types) == 1 else Type("->", (types[0], arrow(*types[1:])))


def parse_type(text: str) -> Type:
    """Reads arrows, tuples and constructors of at most one argument."""
    tokens = re.findall(r"->|[\w'.]+|\S", text)

    def separated(separator: str, part: Callable[[], Type]) -> list[Type]:
        parts = [part()]
        while tokens[:1] == [separator]:
            tokens.pop(0)
            parts.append(part())
        return parts

    def applied() -> Type:
        result = Type(tokens.pop(0))
        if result.name == "(":
            result = arrows()
            tokens.pop(0)
        while tokens and tokens[0][0].isalpha():
            result = Type(tokens.pop(0), (result,))
        return result

    def product() -> Type:
        parts = separated("*", applied)
        return parts[0] if len(parts) == 1 else Type("*", tuple(parts))

    def arrows() -> Type:
        return arrow(*separated("->", product))

    return arrows()


def match(pattern: Type, goal: Type, generic: tuple[str, ...], found: dict[str, Type]) -> bool:
    """Extends `found` so that it turns `pattern` into `goal`."""
    if pattern.name in generic:
        return found.setdefault(pattern.name, goal) == goal
    return (pattern.name == goal.name and len(pattern.args) == len(goal.args)
            and all(match(part, wanted, generic, found) for part, wanted in zip(pattern.args, goal.args)))


@dataclass(frozen=True)
class Value:
    name: str
    type: Type
    generic: tuple[str, ...] = ()
    labels: tuple[str, ...] = ()  # of a labelled function, for each parameter: ~name, ?name, or "" for none

    def parameters(self) -> tuple[list[tuple[str, Type]], Type]:
        """Each label with its type, and the type of the result."""
        labelled, result = [], self.type
        for label in self.labels:
            labelled.append((label, result.args[0]))
            result = result.args[1]
        return labelled, result


Scope = list[Value]


@dataclass
class Declaration:
    """A variant, a record, an abbreviation, or with none of their parts an abstract type."""
    parameters: tuple[str, ...] = ()
    constructors: dict[str, list[Type]] = field(default_factory=dict)
    fields: dict[str, Type] = field(default_factory=dict)
    mutable: list[str] = field(default_factory=list)
    expansion: Type | None = None
    prefix: str = ""  # the module through which the type and its parts are named

    def apply(self, substitution: dict[str, Type]) -> "Declaration":
        return replace(
            self, fields={name: held.apply(substitution) for name, held in self.fields.items()},
            constructors={name: [arg.apply(substitution) for arg in args] for name, args in self.constructors.items()},
            expansion=self.expansion and self.expansion.apply(substitution))


def library() -> Scope:
    signatures = {
        "+ - * / mod land lsl": "int -> int -> int", "+. *. **": "float -> float -> float",
        "&& ||": "bool -> bool -> bool", "= <> < >= ==": "'a -> 'a -> bool", "^": "string -> string -> string",
        "@": "'a list -> 'a list -> 'a list", "|>": "'a -> ('a -> 'b) -> 'b", "@@": "('a -> 'b) -> 'a -> 'b",
        ":=": "'a ref -> 'a -> unit", "!": "'a ref -> 'a", "ref": "'a -> 'a ref", "not": "bool -> bool",
        "fst": "'a * 'b -> 'a", "snd": "'a * 'b -> 'b", "max": "'a -> 'a -> 'a", "ignore": "'a -> unit",
        "compare": "'a -> 'a -> int", "float_of_int": "int -> float", "string_of_int": "int -> string",
        "print_string": "string -> unit", "Char.chr": "int -> char", "Fun.id": "'a -> 'a",
        "List.map": "('a -> 'b) -> 'a list -> 'b list", "List.rev List.tl": "'a list -> 'a list",
        "List.fold_left": "('a -> 'b -> 'a) -> 'a -> 'b list -> 'a", "List.length": "'a list -> int",
        "List.combine": "'a list -> 'b list -> ('a * 'b) list", "List.assoc": "'a -> ('a * 'b) list -> 'b",
        "List.find_opt": "('a -> bool) -> 'a list -> 'a option", "Array.make": "int -> 'a -> 'a array",
        "Option.bind": "'a option -> ('a -> 'b option) -> 'b option", "Lazy.force": "'a lazy_t -> 'a",
        "String.concat": "string -> string list -> string", "Array.to_list": "'a array -> 'a list",
        "Queue.create": "unit -> 'a Queue.t", "Queue.push": "'a -> 'a Queue.t -> unit",
    }
    types = {names: parse_type(text) for names, text in signatures.items()}
    return [Value(name, type, ("'a", "'b")) for names, type in types.items() for name in names.split()]


class World:
    """The source of randomness, the supply of names, and the types declared so far."""

    def __init__(self, seed: int) -> None:
        self.random = Random(seed)
        self.names_used = 0
        self.modules: list[str] = []
        self.types = {
            "exn": Declaration(constructors={"Not_found": [], "Failure": [STRING]}),
            "option": Declaration(("'a",), {"None": [], "Some": [Type("'a")]}),
        }
        # A named variable reaches over its whole toplevel phrase, so only that phrase's own may be written.
        self.writable: tuple[str, ...] = ()

    def fresh(self, stem: str) -> str:
        self.names_used += 1
        return f"{stem}{self.names_used}"

    def fresh_variables(self) -> tuple[str, ...]:
        return tuple(self.fresh("'v") for _ in range(self.pick([0, 1, 1, 2])))

    def chance(self, probability: float) -> bool:
        return self.random.random() < probability

    def pick(self, choices: list[T]) -> T:
        return self.random.choice(choices)

    def several(self, least: int, most: int, make: Callable[[], T]) -> list[T]:
        return [make() for _ in range(self.random.randint(least, most))]

    def some_type(self, variables: tuple[str, ...] = (), depth: int = 2) -> Type:
        if depth == 0 or self.chance(0.4):
            if variables and self.chance(0.6):
                return Type(self.pick(list(variables)))
            return self.pick([INT, INT, FLOAT, BOOL, CHAR, STRING, UNIT])
        shapes = [("->", 2), ("*", 2), ("*", 3), ("list", 1), ("list", 1), ("ref", 1), ("array", 1), ("lazy_t", 1)]
        shapes += [(name, len(it.parameters)) for name, it in self.types.items() if not it.expansion]
        name, arity = self.pick(shapes)
        result = Type(name, tuple(self.some_type(variables, depth - 1) for _ in range(arity)))
        aliases = [it for it in self.types.values() if it.expansion]
        if aliases and self.chance(0.2):
            alias = self.pick(aliases)
            return (alias.expansion or result).apply(dict.fromkeys(alias.parameters, result))
        return result

    def parts(self, type: Type) -> Declaration:
        """The declaration of `type`, with its arguments put in and its parts named as from here."""
        declared = self.types.get(type.name, Declaration())
        actual, prefix = dict(zip(declared.parameters, type.args)), declared.prefix
        return Declaration(
            constructors={prefix + name: [arg.apply(actual) for arg in args]
                          for name, args in declared.constructors.items()},
            fields={prefix + name: held.apply(actual) for name, held in declared.fields.items()},
            mutable=[prefix + name for name in declared.mutable])

    def write(self, type: Type, variables: tuple[str, ...] | None = None) -> str:
        """`type` in OCaml's syntax, at times through an abbreviation. Other variables are written `_`."""
        if type.name.startswith("'"):
            return type.name if type.name in (self.writable if variables is None else variables) else "_"
        for name, alias in self.types.items():
            found: dict[str, Type] = {}
            if alias.expansion and match(alias.expansion, type, alias.parameters, found) and self.chance(0.7):
                type = Type(name, tuple(found[parameter] for parameter in alias.parameters))
                break
        args = [self.write(arg, variables) for arg in type.args]
        if type.name in ("->", "*"):
            return "(" + f" {type.name} ".join(args) + ")"
        return applied(args, self.types.get(type.name, Declaration()).prefix + type.name)

    def specification(self, value: Value) -> str:
        labelled, result = value.parameters()
        parts = [(label.lstrip("~") + ":") * bool(label) + self.write(type, value.generic) for label, type in labelled]
        return f"val {value.name} : {' -> '.join([*parts, self.write(result, value.generic)])}"


def applied(args: list[str], name: str) -> str:
    return f"({', '.join(args)}) {name}" if len(args) > 1 else " ".join([*args, name])


def constructed(name: str, args: list[str]) -> str:
    return f"({name} ({', '.join(args)}))" if args else name
