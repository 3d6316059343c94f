"""Small changes to the text of a program: random slips, and steps towards a smaller program."""
import re
from random import Random
from typing import Callable, Iterator

TOKEN = re.compile(r"""\s+|"(?:\\.|[^"\\])*"|\{\|.*?\|\}|'(?:\\\d+|\\?.)'|\d[\w.]*(?:-\d)?|[\w']+|\[\||\|\]"""
                   r"""|[-+*/<>=@^|&:.!]+|.""")
# The members of each row are put for one another.
CONFUSIONS = [
    "+ +. ^ @ :: && = := |> , ;".split(),
    ["0", "1", "42", "0.5", "2.", "true", "false", "'x'", '"one"', '""', "None", "_"],
    "int float bool char string unit".split(),
    "list array option ref".split(),
    ["fun", "function"],
    ["~", "?"],
    ["fst", "snd", "ref", "not", "ignore", "lazy"],
]


def groups(tokens: list[str]) -> list[tuple[int, int]]:
    """The places of each opening parenthesis and its closing one."""
    pairs, opened = [], []
    for place, token in enumerate(tokens):
        if token == "(":
            opened.append(place)
        elif token == ")" and opened:
            pairs.append((opened.pop(), place))
    return pairs


def slip(tokens: list[str], random: Random) -> None:
    """Makes one kind of slip at one place, if the program has a place for it."""
    def replace_one(fits: Callable[[str], object], by: Callable[[int], str]) -> None:
        if places := [place for place, token in enumerate(tokens) if fits(token)]:
            place = random.choice(places)
            tokens[place] = by(place)

    kind = random.random()
    if kind < 0.4:
        # Another name of the same class, from nearby, so that it is likely in scope.
        fits = re.compile(random.choice(["[xfi]"] * 3 + ["[CE]", "l", "'v", "k", "[Mt]"]) + r"\d+").fullmatch
        replace_one(fits, lambda place: random.choice(list(filter(fits, tokens[max(0, place - 80):place + 1]))))
    elif kind < 0.7:
        row = random.choice(CONFUSIONS)
        replace_one(row.__contains__, lambda _: random.choice(row))
    elif kind < 0.75:
        replace_one(("rec", "mutable").__contains__, lambda _: "")
    elif pairs := groups(tokens):
        start, end = random.choice(pairs)
        if kind < 0.92:
            tokens[start] = tokens[end] = " "
        else:
            tokens[start:end + 1] = random.choice([[], ["(Fun.id ", *tokens[start:end + 1], ")"]])


def mutant(source: str, random: Random) -> str:
    tokens = TOKEN.findall(source)
    for _ in range(20):
        slip(tokens, random)
        if "".join(tokens) != source:
            break
    return "".join(tokens)


def smaller(source: str) -> Iterator[str]:
    """Without one line, or with a group in parentheses cut down; the boldest cuts first."""
    lines = source.splitlines(keepends=True)
    for index in reversed(range(len(lines))):
        yield "".join(lines[:index] + lines[index + 1:])
    tokens = TOKEN.findall(source)
    for start, end in sorted(groups(tokens), key=lambda pair: pair[0] - pair[1]):
        inside = tokens[start + 1:end]
        largest = sorted(groups(inside), key=lambda pair: pair[0] - pair[1])[:2]
        for stand_in in ["(assert false)", "_", *("".join(inside[a:b + 1]) for a, b in largest)]:
            yield "".join([*tokens[:start], stand_in, *tokens[end + 1:]])


def reduced(source: str, still_shows: Callable[[str], bool]) -> str:
    while shorter := next((it for it in smaller(source) if len(it) < len(source) and still_shows(it)), None):
        source = shorter
    return source
