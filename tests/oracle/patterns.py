"""Random literals and patterns of a given type."""
from model import CHAR, Scope, Type, Value, World, constructed

LITERALS = {
    "int": ["0", "1", "42", "(-3)", "0x1F", "1_000", "0b101"],
    "float": ["0.5", "2.", "1e-3", "(-1.5)"],
    "bool": ["true", "false"],
    "char": ["'x'", r"'\n'", r"'\065'"],
    "string": ['""', '"one"', r'"a\tb"', "{|raw|}"],
    "unit": ["()"],
}


def pattern(world: World, type: Type, bound: Scope | None, depth: int = 2) -> str:
    """Adds the variables of the pattern to `bound`. With None there, it binds none."""
    def variable() -> str:
        if bound is None:
            return "_"
        bound.append(Value(world.fresh("x"), type))
        return bound[-1].name

    if depth == 0 or world.chance(0.35):
        return variable() if world.chance(0.85) else "_"
    if world.chance(0.12):
        return f"({pattern(world, type, bound, depth - 1)} : {world.write(type)})"
    if world.chance(0.1):
        return f"({pattern(world, type, None, depth - 1)} | {pattern(world, type, None, depth - 1)})"
    shape = destructuring(world, type, bound, depth - 1)
    if shape and bound is not None and world.chance(0.15):
        return f"({shape} as {variable()})"
    return shape or variable()


def destructuring(world: World, type: Type, bound: Scope | None, depth: int) -> str | None:
    def part(of: Type) -> str:
        return pattern(world, of, bound, depth)

    parts = world.parts(type)
    if type == CHAR and world.chance(0.5):
        return "('a' .. 'z')"
    if type.name in LITERALS:
        return world.pick(LITERALS[type.name])
    if parts.constructors:
        name, args = world.pick(list(parts.constructors.items()))
        return f"({name} _)" if args and world.chance(0.2) else constructed(name, [part(arg) for arg in args])
    if parts.fields:
        names = world.random.sample(list(parts.fields), world.random.randint(1, len(parts.fields)))
        return "{ " + "; ".join(f"{name} = {part(parts.fields[name])}" for name in names) + world.pick([" }", "; _ }"])
    match type.name:
        case "*":
            return "(" + ", ".join(map(part, type.args)) + ")"
        case "list" if world.chance(0.2):
            element = part(type.args[0])
            return f"([{element}] | _ :: {element} :: _)"
        case "list" if world.chance(0.6):
            return f"({part(type.args[0])} :: {part(type)})"
        case "list" | "array":
            elements = "; ".join(world.several(0, 2, lambda: part(type.args[0])))
            return f"[{elements}]" if type.name == "list" else f"[| {elements} |]"
        case "ref":
            return f"{{ contents = {part(type.args[0])} }}"
        case "lazy_t":
            return f"(lazy {part(type.args[0])})"
    return None
