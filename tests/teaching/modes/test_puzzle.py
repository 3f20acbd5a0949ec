from itertools import combinations

import networkx as nx
import pytest

from mintri_viz.core.indexed_graph import IndexedGraph
from mintri_viz.teaching.modes.moves import Move
from mintri_viz.teaching.modes.puzzle import Puzzle
from tests.algorithms.elimination.definitions import is_minimal, plus


@pytest.mark.parametrize(
    "graph", [nx.complete_bipartite_graph(2, 3), nx.cycle_graph(5), nx.complete_bipartite_graph(3, 3)]
)
def test_every_set_of_chords_gets_the_verdict_of_the_definitions(graph):
    indexed, gaps = IndexedGraph(graph), sorted(nx.complement(graph).edges)
    fills = [fill for size in range(1, len(gaps) + 1) for fill in combinations(gaps, size)]
    least = min(len(fill) for fill in fills if nx.is_chordal(plus(graph, fill)))
    for fill in fills:
        panel = Puzzle().after(indexed, Move("answer", fill)).screen(indexed).panel
        said = " ".join(panel.lines)
        assert (panel.title != "Not chordal yet") == (chordal := nx.is_chordal(plus(graph, fill)))
        assert said.startswith("Minimal") == is_minimal(graph, fill)
        assert ("Minimum too" in said) == (chordal and len(fill) == least)


def test_the_hint_is_a_hole_that_is_still_there():
    indexed = IndexedGraph(nx.cycle_graph(6))
    marks = Puzzle().after(indexed, Move("hint", ((0, 2),))).screen(indexed).prompt.marks
    assert marks[1].items == (0, 2, 3, 4, 5)


def test_an_edge_of_the_graph_is_no_chord():
    assert Puzzle().after(IndexedGraph(nx.cycle_graph(5)), Move("answer", ((0, 1), (0, 2)))).chords == ((0, 2),)
