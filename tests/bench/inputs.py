"""The inputs of the benchmark: OCaml programs, and one unification problem."""
import gzip
import itertools
import json
import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from pathlib import Path
from random import Random

HOMEWORK = Path(__file__).with_name("homework.ml").read_text("utf-8")
SLIPS = [("::", "@"), (" + ", " +. "), ("[]", "0"), (" in", " 1 in"), ("^", "+"), ("then ", "then fun _ -> ")]


@dataclass
class Programs:
    well_typed: list[str]  # they declare no type or exception, so that they can be joined and repeated
    mixed: list[str]  # mostly ill typed


def rows_of(path: Path) -> list[dict[str, str]]:
    with gzip.open(path, "rt", encoding="utf-8") as lines:
        return [json.loads(line) for line in lines]


def own_programs() -> Programs:
    """One homework file, and copies of it with a seeded slip each."""
    random = Random(1)
    places = [(match, wrong) for right, wrong in SLIPS for match in re.finditer(re.escape(right), HOMEWORK)]
    slips = (random.choice(places) for _ in range(2000))
    return Programs([HOMEWORK], [HOMEWORK[:match.start()] + wrong + HOMEWORK[match.end():] for match, wrong in slips])


def student_programs(path: Path) -> Programs:
    """A data set with an `id`, a `source` and OCaml's `verdict` on each line."""
    rows = rows_of(path)
    fixed = [row["source"] for row in rows if "fixed" in row["id"] and row["verdict"] == "ok"]
    return Programs([source for source in fixed if not re.search(r"\b(type|exception)\b", source)],
                    [row["source"] for row in Random(1).sample(rows, 2000)])


def mistakes(path: Path | None) -> list[tuple[str, str]]:
    """Ill-typed programs with their fixes: our own, or those of a data set with a `source` and a `fix` on each line."""
    if path is None:
        return [(slip, HOMEWORK) for slip in own_programs().mixed[:200]]
    return [(row["source"], row["fix"]) for row in rows_of(path)]


def joined(programs: Iterable[str], lines: int) -> str:
    parts = []
    for program in itertools.cycle(programs):
        parts.append(program.strip() + "\n")
        lines -= parts[-1].count("\n")
        if lines <= 0:
            break
    return "".join(parts)


def ten_lines() -> str:
    return ";;".join(HOMEWORK.split(";;")[:3]) + "\n"


def chained_definitions(count: int) -> str:
    return "let f0 x = x\n" + "".join(f"let f{n} x = f{n - 1} x\n" for n in range(1, count))


def nested_lets(count: int) -> str:
    return "let f x0 =\n" + "".join(f"  let x{n} = x{n - 1} + 1 in\n" for n in range(1, count + 1)) + f"  x{count}\n"


def doubling_type() -> str:
    return "let n =\n  let f x = (x, x) in\n" + "  let f x = f (f x) in\n" * 5 + "  0\n"


def repeated(line: str, count: int) -> str:
    return "".join(line.replace("#", str(n)) + "\n" for n in range(count))


# Files whose size is easy to pay for twice, each from its count of lines. `#` stands for the line's number.
SHAPES: dict[str, Callable[[int], str]] = {
    "chained definitions": chained_definitions,
    "nested `let`s": nested_lets,
    "records that share a field": lambda n: repeated("type t# = {id : int; f# : int} let v# = {id = 1; f# = 2}", n),
    "variants that share a constructor": lambda n: repeated("type t# = A | B# let v# : t0 = A", n),
    "local opens of a large module":
        lambda n: f"module M = struct\n{repeated('let v# = 1', n)}end\n{repeated('let _ = M.(v#)', n)}",
    "cases of one `match`": lambda n: f"let f = function\n{repeated('| # -> 1', n)}| _ -> 0\n",
    "calls with labels": lambda n: "let f ?(a = 0) ~b c = a + b + c\n" + repeated("let v# = f # ~b:1", n),
    "incomplete matches": lambda n: repeated("let f# = function Some x -> x + #", n),
}


def with_errors(lines: int) -> str:
    """Every tenth copy of the homework is followed by a type error, an unbound name and a syntax error."""
    mistakes = "let wrong x = x + 1.5\nlet lost = lenght [1]\nlet broken x = (x +\n"
    return joined([HOMEWORK * 10 + mistakes], lines)


def misspelt_names(count: int) -> str:
    return repeated("let value# = lenght# [1];;", count)


def project(count: int) -> dict[str, str]:
    """Modules in an order in which they compile. Each has a map of its own, and uses two earlier ones."""
    random = Random(1)
    files = {}
    for n in range(count):
        uses = "".join(f"let total{k} = M{used}.count (M{used}.tally [\"a\"]) + M{used}.Names.cardinal M{used}.none\n"
                       for k, used in enumerate(random.sample(range(n), min(n, 2))))
        files[f"m{n}.ml"] = (
            "module Names = Map.Make (String)\nlet none : int Names.t = Names.empty\n"
            "let tally = List.fold_left (fun m w -> Names.update w (fun n -> Some (1 + Option.value n ~default:0)) m)"
            " none\nlet count m = Names.fold (fun _ n sum -> n + sum) m 0\n" + uses + HOMEWORK)
    return files


def chained_equation(n: int) -> str:
    """f(X1, ..., Xn) = f(g(X0, X0), ..., g(Xn-1, Xn-1)), whose answer is exponentially long as a tree."""
    left = ",".join(f"X{i}" for i in range(1, n + 1))
    right = ",".join(f"g(X{i},X{i})" for i in range(n))
    return f"f({left}) = f({right})"
