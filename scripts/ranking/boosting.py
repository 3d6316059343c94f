"""Gradient boosting of small decision tables, so that a right candidate scores highest in its program.

The loss of a program is -log of the merit that a softmax of its candidates' scores may expect.
A table asks a few questions of a candidate, and the answers pick its points.
"""
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from programs import Floats, Ints, Program

QUESTIONS = 5  # Table::question_count
VALUES = 48  # Features::largest + 1
UNIT = 100  # points for each unit of log-odds


@dataclass(frozen=True)
class Settings:
    tables: int = 300
    rate: float = 0.17
    damping: float = 5.0  # keeps the points of rare answers small
    program_share: float = 0.5  # of those that each table's questions are chosen on
    feature_share: float = 0.2  # of those that each question is chosen from
    spread: float = 0.1  # how much of the loss asks that every right candidate scores high, not just one
    followers: float = 0.3  # how much of it also counts the candidates that cannot come first
    seed: int = 1


@dataclass(frozen=True)
class Question:
    feature: int
    value: int
    is_equality: bool  # or else "is it over the value?"

    def answers(self, columns: NDArray[np.uint8]) -> NDArray[np.bool_]:
        column = columns[self.feature]
        return np.asarray(column == self.value if self.is_equality else column > self.value)


@dataclass
class Table:
    questions: list[Question]
    points: Ints


class Rows:
    """The candidates of many programs, one after another."""

    def __init__(self, programs: list[Program]) -> None:
        places = [place for program in programs for place in program.candidates]
        self.columns = np.array([place.features for place in places], np.uint8).T.copy()
        self.merit = np.array([place.merit for place in places])
        self.can_lead = np.array([place.can_lead for place in places])
        self.program = np.repeat(np.arange(len(programs)), [len(program.candidates) for program in programs])
        self.weight = np.array([program.weight for program in programs])[self.program]

    def shares(self, amounts: Floats) -> Floats:
        return np.asarray(amounts / np.maximum(np.bincount(self.program, amounts), 1e-300)[self.program])

    def derivatives(self, odds: Floats, spread: float) -> tuple[Floats, Floats]:
        """The slope and the curvature of the loss. A candidate with no odds takes no part."""
        merit = np.where(odds > 0, self.merit, 0.0)
        weight = self.weight * (np.bincount(self.program, merit) > 0)[self.program]
        belief = self.shares(odds)
        target = (1 - spread) * self.shares(odds * merit) + spread * self.shares(merit)
        return weight * (target - belief), weight * belief * (1 - belief)


def cells(questions: list[Question], columns: NDArray[np.uint8]) -> Ints:
    index = np.zeros(columns.shape[1], np.int64)
    for question in questions:
        index = 2 * index + question.answers(columns)
    return index


def score(tables: list[Table], columns: NDArray[np.uint8]) -> Ints:
    return np.asarray(sum(table.points[cells(table.questions, columns)] for table in tables))


def best_question(column: NDArray[np.uint8], is_category: bool, cell: Ints, slope: Floats, curve: Floats,
                  damping: float) -> tuple[float, int]:
    """The gain of the best question about one feature, and its value."""
    index = cell * VALUES + column
    size = VALUES << QUESTIONS - 1
    slopes, curves = (np.bincount(index, amounts, size).reshape(-1, VALUES) for amounts in (slope, curve))
    all_slope, all_curve = slopes.sum(1, keepdims=True), curves.sum(1, keepdims=True)
    if not is_category:
        slopes, curves = slopes.cumsum(1), curves.cumsum(1)
    gains = (slopes ** 2 / (curves + damping) + (all_slope - slopes) ** 2 / (all_curve - curves + damping)).sum(0)
    value = int(gains.round(6).argmax())
    return round(float(gains[value]), 6), value


def choose_questions(columns: NDArray[np.uint8], categories: list[bool], slope: Floats, curve: Floats,
                     settings: Settings, random: np.random.RandomState) -> list[Question]:
    questions: list[Question] = []
    for _ in range(QUESTIONS):
        cell = cells(questions, columns)
        offered = random.permutation(len(categories))[:round(settings.feature_share * len(categories))]
        (_, value), feature = max(
            (best_question(columns[feature], categories[feature], cell, slope, curve, settings.damping), feature)
            for feature in map(int, offered))
        questions.append(Question(feature, value, categories[feature]))
    return questions


def fit(programs: list[Program], categories: list[bool], settings: Settings) -> list[Table]:
    """`categories` says which features have values without an order."""
    programs = [program for program in programs if any(place.merit for place in program.candidates)]
    rows = Rows(programs)
    random = np.random.RandomState(settings.seed)
    scores = np.zeros(len(rows.merit))
    tables = []
    for _ in range(settings.tables):
        odds = np.exp(scores / UNIT)
        among_all = np.array(rows.derivatives(odds, settings.spread))
        among_leaders = np.array(rows.derivatives(odds * rows.can_lead, settings.spread))
        slope, curve = settings.followers * among_all + (1 - settings.followers) * among_leaders
        drawn = np.flatnonzero((random.random_sample(len(programs)) < settings.program_share)[rows.program])
        questions = choose_questions(rows.columns.take(drawn, 1), categories, slope[drawn], curve[drawn], settings,
                                     random)
        cell = cells(questions, rows.columns)
        steps = np.bincount(cell, slope, 1 << QUESTIONS) / (np.bincount(cell, curve, 1 << QUESTIONS) + settings.damping)
        tables.append(Table(questions, np.rint(UNIT * settings.rate * steps).astype(np.int64)))
        scores += tables[-1].points[cell]
    return tables
