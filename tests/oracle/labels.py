"""Functions with labelled and optional parameters, and the ways to call them."""
from typing import Protocol

from model import Scope, Type, Value, World, arrow, match


class Expression(Protocol):
    def __call__(self, goal: Type, *more: Value) -> str:
        """An expression of the type `goal`, which may also use the values `more`."""


def definition(world: World, of: Expression) -> tuple[str, Scope]:
    """The last parameter has no label, so that giving it settles the optional ones."""
    generic = world.fresh_variables()
    labels = world.several(1, 3, lambda: world.pick(["", "~" + world.fresh("k"), "?" + world.fresh("k")])) + [""]
    types = [world.some_type(generic, 1) for _ in labels]
    bound: Scope = []
    parameters = []
    for label, type in zip(labels, types):
        name = label[1:] if label and world.chance(0.6) else world.fresh("x")
        written = name
        if label.startswith("?") and world.chance(0.6):
            written = f"({name} = {of(type, *bound)})"
        elif label.startswith("?"):
            type = Type("option", (type,))
        bound.append(Value(name, type))
        parameters.append(label[0] + written if name == label[1:] else (label + ":") * bool(label) + written)
    result = world.some_type(tuple(name for type in types for name in type.variables()), 1)
    function = Value(world.fresh("f"), arrow(*types, result), generic, tuple(labels))
    return f"let {function.name} {' '.join(parameters)} : {world.write(result)} = {of(result, *bound)}", [function]


def call(world: World, scope: Scope, goal: Type, of: Expression) -> str | None:
    """A call of a labelled function in scope, if there is one that gives `goal`."""
    for function in reversed(scope):
        found: dict[str, Type] = {}
        parameters, result = function.parameters()
        if parameters and match(result, goal, function.generic, found):
            instance = {name: found.get(name) or world.some_type((), 1) for name in function.generic}
            parameters = [(label, type.apply(instance)) for label, type in parameters]
            ends_there = result.name != "->" and not result.name.startswith("'")
            return applied(world, function.name, parameters, ends_there, of)
    return None


def applied(world: World, name: str, parameters: list[tuple[str, Type]], ends_there: bool, of: Expression) -> str:
    required = [type for label, type in parameters if not label.startswith("?")]
    if ends_there and world.chance(0.15):
        return f"({name} {' '.join(map(of, required))})"  # a total application needs no labels
    if len(required) == 1 and ends_there and world.chance(0.5):
        return f"(List.hd (List.map {name} [{of(required[0])}]))"  # as an argument, it loses its optional parameters

    *arguments, last = [of(type) for label, type in parameters if not label]
    for label, type in parameters:
        if label.startswith("?") and world.chance(0.3):
            argument = f"{label}:{of(Type('option', (type,)))}"
        elif label.startswith("~") or (label and world.chance(0.6)):
            argument = f"~{label[1:]}:{of(type)}"
        else:
            continue
        arguments.insert(world.random.randint(0, len(arguments)), argument)
    if arguments and arguments[0][0] in "~?" and world.chance(0.3):
        name = f"({name} {arguments.pop(0)})"  # a partial application
    place = len(arguments)
    while place > 0 and arguments[place - 1][0] in "~?" and world.chance(0.5):
        place -= 1
    arguments.insert(place, last)
    return f"({name} {' '.join(arguments)})"
