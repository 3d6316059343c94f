"""Lists three suspects as infer/errors/ranking.cpp does, and fits the points for how they are related."""
import numpy as np

from boosting import UNIT, Rows, Table, score
from programs import Floats, Ints, Place, Program

LISTED = 3


def scores_of(tables: list[Table], programs: list[Program]) -> list[Ints]:
    ends = np.cumsum([len(program.candidates) for program in programs])
    return np.split(score(tables, Rows(programs).columns), ends[:-1])


def listed(program: Program, scores: Ints, relation_points: Ints) -> list[Place]:
    points = scores.astype(np.float64)
    places: list[Place] = []

    def add(place: Place, index: int | None) -> None:
        places.append(place)
        points[:] += relation_points[place.relations]
        if index is not None:
            points[index] = -np.inf

    if program.first:
        add(program.first, program.first_index)
    while len(places) < LISTED and np.isfinite(points).any():
        best = int(points.argmax())
        add(program.candidates[best], best)
    return places


def hits(programs: list[Program], scores: list[Ints], relation_points: Ints) -> Floats:
    """The percentage of programs with a changed expression among the first one, two and three suspects."""
    lists = [listed(program, points, relation_points) for program, points in zip(programs, scores)]
    return np.array([100 * np.mean([any(place.is_changed for place in places[:count]) for places in lists])
                     for count in range(1, LISTED + 1)])


def fit_relations(programs: list[Program], scores: list[Ints], count: int) -> Ints:
    """The same loss as in boosting.py, over the other candidates of programs whose best one is wrong."""
    misses = []
    for program, points in zip(programs, scores):
        changed = np.array([place.is_changed for place in program.candidates])
        if changed.any() and not changed[best := points.argmax()]:
            others = np.arange(len(points)) != best
            relations = np.array(program.candidates[best].relations)
            misses.append((program.weight, points[others] / UNIT, relations[others], changed[others]))
    shifts = np.zeros(count)
    for _ in range(30):
        slope, curve = -shifts, np.ones(count)
        for weight, log_odds, relations, changed in misses:
            odds = np.exp(log_odds + shifts[relations])
            belief = np.bincount(relations, odds, count) / odds.sum()
            slope += weight * (np.bincount(relations, odds * changed, count) / odds[changed].sum() - belief)
            curve += weight * belief
        shifts += slope / curve
    return np.asarray(np.rint(UNIT * shifts), np.int64)
