"""Random expressions of a given type: each form is a typing rule, read from its conclusion upwards."""
from dataclasses import dataclass
from typing import Callable

import labels
from model import BOOL, CHAR, EXN, FLOAT, INT, STRING, UNIT, Scope, Type, Value, World, arrow, constructed, match
from patterns import LITERALS, pattern

CONVERSIONS = {"%d": INT, "%5x": INT, "%s": STRING, "%-8S": STRING, "%.2f": FLOAT, "%c": CHAR, "%b": BOOL}


@dataclass(frozen=True)
class Expressions:
    """Every result is an atom or stands in parentheses."""
    world: World
    scope: Scope
    depth: int

    def of(self, goal: Type, *more: Value) -> str:
        """An expression one level down, which may also use the values `more`."""
        return Expressions(self.world, self.scope + list(more), self.depth - 1).any_form(goal)

    def any_form(self, goal: Type) -> str:
        if self.depth <= 0:
            return self.use(goal) or self.introduce(goal) or "(assert false)"
        forms = [self.use] * 8 + [self.introduce] * 5 + [self.let] * 3 + [
            self.match, self.match, self.conditional, self.handle, self.sequence, self.annotate, self.project,
            self.formatted, self.redex, self.local_open, self.labelled_call, self.labelled_call]
        for _ in range(10):
            if text := self.world.pick(forms)(goal):
                return text
        return self.conditional(goal)

    def plain_values(self) -> Scope:
        return [value for value in self.scope if not value.labels]

    def labelled_call(self, goal: Type) -> str | None:
        return labels.call(self.world, self.scope, goal, self.of)

    def some_type(self, depth: int = 1) -> Type:
        at_hand = [value.type for value in self.plain_values()[-5:] if not value.generic]
        return self.world.pick(at_hand) if at_hand and self.world.chance(0.6) else self.world.some_type((), depth)

    def use(self, goal: Type) -> str | None:
        """A value in scope, applied to as many arguments as it takes to give `goal`."""
        candidates: list[tuple[Value, list[Type], dict[str, Type]]] = []
        for value in self.plain_values():
            result = value.type
            parameters: list[Type] = []
            while True:
                found: dict[str, Type] = {}
                # A result that is a bare variable fits every goal, and would crowd out the rest.
                is_wanted = result.name not in value.generic or self.world.chance(0.1)
                if is_wanted and match(result, goal, value.generic, found):
                    candidates.append((value, parameters, found))
                if result.name != "->" or self.depth <= 0:
                    break
                parameters, result = parameters + [result.args[0]], result.args[1]
        if not candidates:
            return None
        # Later bindings come last. Preferring them ties the parts of a program together.
        value, parameters, found = self.world.pick(candidates[-3:] if self.world.chance(0.6) else candidates)
        instance = {name: found.get(name) or self.some_type() for name in value.generic}
        args = [self.of(parameter.apply(instance)) for parameter in parameters]
        is_operator = not value.name[0].isalpha() or value.name in ("mod", "land", "lsl")
        if is_operator and len(args) == 2 and value.name != "!":
            return f"({args[0]} {value.name} {args[1]})"
        function = f"( {value.name} )" if is_operator else value.name
        return f"({function} {' '.join(args)})" if args else function

    def introduce(self, goal: Type) -> str | None:
        """The form that builds a value of `goal`."""
        world, parts = self.world, self.world.parts(goal)
        if goal == UNIT and self.depth > 0:
            return self.statement()
        if goal.name in LITERALS:
            return world.pick(LITERALS[goal.name])
        if self.depth < -3:
            return None
        if parts.constructors:
            choices = list(parts.constructors.items())
            name, args = world.pick(choices) if self.depth > 0 else choices[0]
            return constructed(name, [self.of(arg) for arg in args])
        if parts.fields:
            names = world.random.sample(list(parts.fields), len(parts.fields))
            base = f"{self.of(goal)} with " if len(names) > 1 and self.depth > 0 and world.chance(0.3) else ""
            given = names[1:] if base else names
            return "{ " + base + "; ".join(f"{name} = {self.of(parts.fields[name])}" for name in given) + " }"
        match goal.name:
            case "->" if self.depth > 0 and world.chance(0.3):
                return f"(function {self.cases(goal.args[0], goal.args[1])})"
            case "->":
                bound: Scope = []
                return f"(fun {pattern(world, goal.args[0], bound)} -> {self.of(goal.args[1], *bound)})"
            case "*":
                return "(" + ", ".join(map(self.of, goal.args)) + ")"
            case "list" if self.depth > 0 and world.chance(0.4):
                return f"({self.of(goal.args[0])} :: {self.of(goal)})"
            case "list" | "array":
                elements = "; ".join(world.several(0, 2, lambda: self.of(goal.args[0])))
                return f"[{elements}]" if goal.name == "list" else f"[| {elements} |]"
            case "ref" | "lazy_t":
                return f"({goal.name.removesuffix('_t')} {self.of(goal.args[0])})"
        return None

    def statement(self) -> str:
        held = self.some_type()
        mutable = self.world.parts(held).mutable
        if mutable:
            name = self.world.pick(mutable)
            return f"(({self.of(held)}).{name} <- {self.of(self.world.parts(held).fields[name])})"
        index = Value(self.world.fresh("i"), INT)
        forms: list[Callable[[], str]] = [
            lambda: f"(while {self.of(BOOL)} do {self.of(UNIT)} done)",
            lambda: f"(for {index.name} = {self.of(INT)} to {self.of(INT)} do {self.of(UNIT, index)} done)",
            lambda: f"(if {self.of(BOOL)} then {self.of(UNIT)})",
            lambda: f"(assert {self.of(BOOL)})",
            lambda: f"({self.of(Type('ref', (held,)))} := {self.of(held)})",
            lambda: f"(({self.of(Type('array', (held,)))}).({self.of(INT)}) <- {self.of(held)})",
        ]
        return self.world.pick(forms)()

    def cases(self, subject: Type, goal: Type, keyword: str = "") -> str:
        def case() -> str:
            bound: Scope = []
            left = pattern(self.world, subject, bound)
            guard = f" when {self.of(BOOL, *bound)}" if self.world.chance(0.15) else ""
            return f"{keyword}{left}{guard} -> {self.of(goal, *bound)}"
        return " | ".join(self.world.several(1, 3, case))

    def match(self, goal: Type) -> str:
        subject = self.some_type(2)
        handlers = " | " + self.cases(EXN, goal, "exception ") if self.world.chance(0.1) else ""
        return f"(match {self.of(subject)} with {self.cases(subject, goal)}{handlers})"

    def conditional(self, goal: Type) -> str:
        otherwise = f"(raise {self.of(EXN)})" if self.world.chance(0.15) else self.of(goal)
        return f"(if {self.of(BOOL)} then {self.of(goal)} else {otherwise})"

    def handle(self, goal: Type) -> str:
        return f"(try {self.of(goal)} with {self.cases(EXN, goal)})"

    def sequence(self, goal: Type) -> str:
        return f"begin {self.of(UNIT)}; {self.of(goal)} end"

    def annotate(self, goal: Type) -> str:
        return f"({self.of(goal)} : {self.world.write(goal)})"

    def redex(self, goal: Type) -> str:
        parameter = Value(self.world.fresh("x"), self.some_type())
        return f"((fun {parameter.name} -> {self.of(goal, parameter)}) {self.of(parameter.type)})"

    def local_open(self, goal: Type) -> str | None:
        if not self.world.modules:
            return None
        module, body = self.world.pick(self.world.modules), self.of(goal)
        return self.world.pick([f"{module}.({body})", f"(let open {module} in {body})"])

    def project(self, goal: Type) -> str:
        for name, declared in self.world.types.items():
            for label, held in declared.fields.items():
                found: dict[str, Type] = {}
                if match(held, goal, declared.parameters, found) and self.world.chance(0.6):
                    record = Type(name, tuple(found.get(parameter, INT) for parameter in declared.parameters))
                    return f"({self.of(record)}).{declared.prefix}{label}"
        if goal == CHAR:
            return f"({self.of(STRING)}).[{self.of(INT)}]"
        return f"({self.of(Type('array', (goal,)))}).({self.of(INT)})"

    def formatted(self, goal: Type) -> str | None:
        if goal not in (STRING, UNIT):
            return None
        printer = self.world.pick(["Printf.", "Format."]) + ("sprintf" if goal == STRING else "printf")
        conversions = self.world.several(0, 3, lambda: self.world.pick(list(CONVERSIONS)))
        args = "".join(" " + self.of(CONVERSIONS[conversion]) for conversion in conversions)
        return f'({printer} "{" ".join(conversions)}%%"{args})'

    def let(self, goal: Type) -> str:
        definition, bound = self.definition()
        return f"({definition} in {self.of(goal, *bound)})"

    def definition(self, toplevel: bool = False) -> tuple[str, Scope]:
        """`let ...` without its body, and the values that it binds."""
        world = self.world
        if world.chance(0.2):
            return labels.definition(world, self.of)
        if world.chance(0.6):
            return self.functions(toplevel)
        if world.chance(0.2):
            return self.generalised_application()
        if world.chance(0.3):
            return self.restricted_application()
        type = world.some_type()
        bound: Scope = []
        return f"let {pattern(world, type, bound)} = {self.of(type)}", bound

    def restricted_application(self) -> tuple[str, Scope]:
        """What the value restriction leaves weak. Later code uses it at one type, or never."""
        source = self.world.pick([value for value in self.plain_values()
                                  if value.name[0].isalpha() and set(value.generic) & set(value.type.variables())])
        instance = source.type.apply({name: self.world.some_type((), 1) for name in source.generic})
        wrapper, type = self.world.pick([("Fun.id", instance), ("ref", Type("ref", (instance,)))])
        value = Value(self.world.fresh("x"), type)
        return f"let {value.name} = {wrapper} {source.name}", [value]

    def generalised_application(self) -> tuple[str, Scope]:
        """What only the relaxed value restriction generalises: a variable in a covariant place."""
        name, variable = self.world.fresh("x"), self.world.fresh("'v")
        text, constructor = self.world.pick([("List.rev []", "list"), ("Fun.id None", "option"),
                                             ("lazy (raise Exit)", "lazy_t")])
        return f"let {name} = {text}", [Value(name, Type(constructor, (Type(variable),)), (variable,))]

    def functions(self, toplevel: bool) -> tuple[str, Scope]:
        world = self.world
        generic = world.fresh_variables()
        if toplevel:
            world.writable = generic
        shapes = [world.several(1, 3, lambda: world.some_type(generic, 1)) for _ in range(world.pick([1, 1, 1, 2]))]
        for shape in shapes:
            inhabited = tuple(name for parameter in shape for name in parameter.variables())
            shape.append(world.some_type(inhabited))
        functions = [Value(world.fresh("f"), arrow(*shape)) for shape in shapes]
        is_recursive = world.chance(0.4)
        texts = []
        for function, (*parameters, result) in zip(functions, shapes):
            bound = list(functions) if is_recursive else []
            patterns = " ".join(pattern(world, parameter, bound, 1) for parameter in parameters)
            annotation = f" : {world.write(result)}" if world.chance(0.15) else ""
            texts.append(f"{function.name} {patterns}{annotation} = {self.of(result, *bound)}")
        if toplevel:
            world.writable = ()
        return (("let rec " if is_recursive else "let ") + " and ".join(texts),
                [Value(function.name, function.type, generic) for function in functions])
