#!/usr/bin/env python3
"""Print the well-typed OCaml program of a seed, one toplevel item a line."""
import argparse
from dataclasses import dataclass, field, replace

from expressions import Expressions
from model import Declaration, Scope, Type, Value, World, applied, arrow, library, parse_type

EXPRESSION_DEPTH = 4


@dataclass
class Structure:
    items: list[str] = field(default_factory=list)
    values: Scope = field(default_factory=list)
    specifications: list[str] = field(default_factory=list)  # one for each of its types


def declare_type(world: World) -> str:
    name, parameters = world.fresh("t"), world.fresh_variables()
    itself = Type(name, tuple(map(Type, parameters)))
    declared = Declaration(parameters)
    kind = world.pick(["variant", "variant", "record", "abbreviation"])
    if kind == "variant":
        # The first constructor is never recursive, so that building a value can end.
        declared.constructors[world.fresh("C")] = world.several(0, 1, lambda: world.some_type(parameters, 0))
        for _ in range(world.pick([1, 2, 3])):
            declared.constructors[world.fresh("C")] = world.several(
                0, 3, lambda: itself if world.chance(0.3) else world.some_type(parameters, 1))
        body = " | ".join(constructor(world, *it, parameters) for it in declared.constructors.items())
    elif kind == "record":
        declared.fields = dict(world.several(1, 3, lambda: (world.fresh("l"), world.some_type(parameters, 1))))
        declared.mutable = [label for label in declared.fields if world.chance(0.3)]
        body = "{ " + "; ".join(f"{'mutable ' * (label in declared.mutable)}{label} : {world.write(held, parameters)}"
                                for label, held in declared.fields.items()) + " }"
    else:
        expansion = world.some_type(parameters, 1)
        # `type 'a t = 'a` would match every type, its own argument included.
        declared.expansion = Type("list", (expansion,)) if expansion.name in parameters else expansion
        declared.parameters = tuple(dict.fromkeys(expansion.variables()))
        body = world.write(declared.expansion, parameters)
    world.types[name] = declared
    return f"type {applied(list(declared.parameters), name)} = {body}"


def constructor(world: World, name: str, args: list[Type], parameters: tuple[str, ...]) -> str:
    return f"{name} of {' * '.join(world.write(arg, parameters) for arg in args)}" if args else name


def declare_exception(world: World) -> str:
    name, args = world.fresh("E"), world.several(0, 2, lambda: world.some_type((), 1))
    world.types["exn"].constructors[name] = args
    return "exception " + constructor(world, name, args, ())


def declare_module(world: World, scope: Scope) -> tuple[str, Scope]:
    name, earlier_types = world.fresh("M"), set(world.types)
    body = structure(world, scope, world.pick([2, 3, 4]), toplevel=False)
    own_types = [type for type in world.types if type not in earlier_types]
    signature_item, ascription = "", ""
    if world.chance(0.6):
        for index, type in enumerate(own_types):
            if not world.types[type].expansion and world.chance(0.4):
                world.types[type] = Declaration(world.types[type].parameters)
                body.specifications[index] = body.specifications[index].partition(" =")[0]
        body.values = [value for value in body.values if world.chance(0.8)]
        values = list(map(world.specification, body.values))
        ascription = f" : sig {' '.join(body.specifications + values)} end"
        if world.chance(0.5):
            signature_item, ascription = f"module type S{name} ={ascription[2:]}\n", f" : S{name}"
    text = f"{signature_item}module {name}{ascription} = struct {' '.join(body.items)} end"
    world.modules.append(name)
    if world.chance(0.3):
        return f"{text}\n{world.pick(['open', 'include'])} {name}", body.values
    for type in own_types:
        world.types[type].prefix = name + "."
    return text, [replace(value, name=f"{name}.{value.name}") for value in body.values]


def declare_functor(world: World, scope: Scope) -> tuple[str, Scope]:
    """A functor over one abstract type, and two applications to one argument, which share their types."""
    functor, argument, element = world.fresh("F"), world.fresh("M"), world.fresh("t")
    results, actual, earlier_types = (world.fresh("M"), world.fresh("M")), world.some_type((), 1), set(world.types)
    other = world.some_type((), 0)
    given = [Value(world.fresh("x"), type) for type in (Type(element), arrow(Type(element), other))]
    wanted = f"sig type {element} {' '.join(map(world.specification, given))} end"
    expressions = Expressions(world, scope, 2)
    definitions = " ".join(f"let {it.name} = {expressions.of(it.type.apply({element: actual}))}" for it in given)
    lines = [f"module {argument} = struct type {element} = {world.write(actual)} {definitions} end"]
    if world.chance(0.3):
        lines[0] = lines[0].replace("=", f": ({wanted} with type {element} = {world.write(actual)}) =", 1)

    world.types[element] = Declaration(prefix="X.")
    body = structure(world, scope + [replace(it, name="X." + it.name) for it in given], 3, toplevel=False)
    del world.types[element]
    head = world.pick([f"(X : {wanted}) =", f"= functor (X : {wanted}) ->"])
    lines.append(f"module {functor} {head} struct {' '.join(body.items)} end")
    lines += [f"module {result} = {functor} ({argument})" for result in results]
    for type in set(world.types) - earlier_types:
        world.types[type] = replace(world.types[type].apply({element: actual}), prefix=results[0] + ".")
    return "\n".join(lines), [replace(it, name=f"{world.pick(list(results))}.{it.name}",
                                      type=it.type.apply({element: actual})) for it in body.values]


def declare_map(world: World) -> tuple[str, Scope]:
    name, key = world.fresh("M"), world.some_type((), 1)
    ordered = {"int": "Int", "string": "String", "char": "Char"}.get(
        key.name, f"struct type t = {world.write(key)} let compare = compare end")
    world.types[f"{name}.t"] = Declaration(("'a",))
    signatures = {"empty": "'a map", "add": "key -> 'a -> 'a map -> 'a map", "find": "key -> 'a map -> 'a",
                  "map": "('a -> 'b) -> 'a map -> 'b map", "bindings": "'a map -> (key * 'a) list"}
    return f"module {name} = Map.Make ({ordered})", [
        Value(f"{name}.{value}", parse_type(text.replace("map", f"{name}.t")).apply({"key": key}), ("'a", "'b"))
        for value, text in signatures.items()]


def structure(world: World, outer: Scope, size: int, toplevel: bool) -> Structure:
    result = Structure()
    for position in range(size):
        scope = outer + result.values
        bound: Scope = []
        if world.chance(0.6 if position < 2 else 0.1):
            text = declare_type(world)
            result.specifications.append(text)
        elif toplevel and world.chance(0.08):
            text = declare_exception(world)
        elif toplevel and world.chance(0.12):
            text, bound = declare_module(world, scope)
        elif toplevel and world.chance(0.12):
            text, bound = declare_functor(world, scope) if world.chance(0.7) else declare_map(world)
        else:
            text, bound = Expressions(world, scope, EXPRESSION_DEPTH).definition(toplevel=True)
        result.items.append(text)
        result.values += bound
    return result


def program(seed: int) -> str:
    world = World(seed)
    return "\n".join(structure(world, library(), world.random.randint(3, 8), toplevel=True).items) + "\n"


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("seed", type=int)
    print(program(parser.parse_args().seed), end="")
