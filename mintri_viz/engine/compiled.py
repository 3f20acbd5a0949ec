"""Each compiled twin's answer to a task, as the result that its stepping twin returns. Importing this loads numba."""

import random
from collections.abc import Callable, Mapping
from functools import partial

import numpy as np

from mintri_viz.algorithms.recognition.verdict import Chordality
from mintri_viz.algorithms.weakly_chordal.recognition.holes import refutation
from mintri_viz.algorithms.weakly_chordal.results import WeakChordality
from mintri_viz.core.fill import Fill
from mintri_viz.core.flat import FlatGraph, Ints
from mintri_viz.core.results import Ordering, Result, SeparatorTree, Triangulation
from mintri_viz.engine.task import Task
from mintri_viz.kernels.arrays import with_edges
from mintri_viz.kernels.chordality import chordless_cycle
from mintri_viz.kernels.cliques import Cliques
from mintri_viz.kernels.elimination import elimination_game, lb_triang
from mintri_viz.kernels.least_fill import least_fill_game
from mintri_viz.kernels.minimal_searches import lex_m, mcs_m
from mintri_viz.kernels.searches import lex_bfs, mcs
from mintri_viz.kernels.weak_chordality import failing_edge

Triangulator = Callable[[FlatGraph, Ints], tuple[Ints, Ints]]

_TRIANGULATORS: Mapping[str, Triangulator] = {
    "mcs-m": mcs_m,
    "lex-m": lex_m,
    "lb-triang": lb_triang,
    "elimination-game": elimination_game,
}


def _priority(task: Task) -> Ints:
    listed = np.array(task.order, np.int32)
    left_out = np.ones(len(task.indexed.vertices), np.bool_)
    left_out[listed] = False
    priority = np.concatenate([listed, np.flatnonzero(left_out)], dtype=np.int32)
    if task.settings.get("strategy") == "random":
        random.Random(task.settings["seed"]).shuffle(shuffled := priority.tolist())
        return np.array(shuffled, np.int32)
    return priority


def _search(search: Callable[[FlatGraph, Ints], Ints], task: Task) -> Ordering:
    order = tuple(search(task.indexed.flat, _priority(task)).tolist())
    return Ordering(order, order[::-1])


def _chordal(task: Task) -> Chordality:
    order = mcs(task.indexed.flat, _priority(task))
    if cycle := chordless_cycle(task.indexed.flat, order):
        return Chordality(False, cycle=cycle)
    return Chordality(True, elimination_order=tuple(order[::-1].tolist()))


def _minimal_search(search: Triangulator, task: Task) -> Triangulation:
    picks, fill = search(task.indexed.flat, _priority(task))
    order = tuple(picks.tolist())
    return Triangulation(order, order[::-1], Fill(fill))


def _lb_triang(task: Task) -> Triangulation:
    graph = task.indexed.flat
    order, fill = lb_triang(graph, _priority(task), task.settings["strategy"] == "min-degree")
    picks = mcs(with_edges(graph, fill), np.arange(graph.size, dtype=np.int32))
    return Triangulation(tuple(order.tolist()), tuple(picks[::-1].tolist()), Fill(fill))


def _elimination_game(task: Task) -> Triangulation:
    graph, priority, strategy = task.indexed.flat, _priority(task), task.settings["strategy"]
    play = least_fill_game if strategy == "min-fill" else partial(elimination_game, min_degree=strategy == "min-degree")
    picks, fill = play(graph, priority)
    order = tuple(picks.tolist())
    return Triangulation(order, order, Fill(fill))


def _cliques(task: Task, *, minimal: bool) -> Cliques:
    graph, priority, source = task.indexed.flat, _priority(task), task.settings["triangulation"]
    if not isinstance(source, str):
        fill = Fill(source).indices()
    else:
        order, fill = _TRIANGULATORS[source](graph, priority)
        if source == "mcs-m":
            # Its weights count numbered neighbours in the filled graph, so it has picked as MCS would there.
            return Cliques(graph, fill, order)
        if minimal and source == "elimination-game":
            _, fill = lb_triang(graph, order)
    return Cliques(graph, fill, mcs(with_edges(graph, fill), priority))


def _clique_tree(task: Task) -> SeparatorTree:
    return _cliques(task, minimal=False).clique_tree()


def _atom_tree(task: Task) -> SeparatorTree:
    return _cliques(task, minimal=True).atom_tree()


def _weakly_chordal(task: Task) -> WeakChordality:
    pair = failing_edge(task.indexed.flat, _priority(task))
    return WeakChordality(True) if pair is None else refutation(task.indexed.graph, pair)


ANSWERS: Mapping[str, Callable[[Task], Result]] = {
    "mcs": partial(_search, mcs),
    "lex-bfs": partial(_search, lex_bfs),
    "chordal": _chordal,
    "mcs-m": partial(_minimal_search, mcs_m),
    "lex-m": partial(_minimal_search, lex_m),
    "lb-triang": _lb_triang,
    "elimination-game": _elimination_game,
    "clique-tree": _clique_tree,
    "atom-tree": _atom_tree,
    "weakly-chordal": _weakly_chordal,
}
