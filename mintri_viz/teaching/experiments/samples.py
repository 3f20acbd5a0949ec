"""The random graphs of the experiments. Each depends on the seed and its own place alone, wherever it is made."""

from math import comb
from random import Random

from mintri_viz.core.indexed_graph import UserGraph
from mintri_viz.engine.generate import generate


def graph_seed(seed: int, *place: int) -> int:
    """The seed from which `generate("connected-random", ...)` makes this trial's graph."""
    return Random(repr((seed, *place))).randrange(10**9)


def random_graph(vertices: int, edges: int, seed: int) -> UserGraph:
    return generate("connected-random", vertices, seed, edges=edges)


def edge_counts(vertices: int, points: int, density: float, curve: int = 1) -> list[int]:
    """From a little above a tree's up to this share of all pairs. A greater `curve` favours the sparse end."""
    least, most = vertices * 5 // 4, round(density * comb(vertices, 2))
    return sorted({least + round((most - least) * (i / (points - 1)) ** curve) for i in range(points)})
