import networkx as nx

from mintri_viz.algorithms.search.label_search import LabelSearch
from mintri_viz.algorithms.search.mcs_m import MCS_M, is_reached, mcs_m
from mintri_viz.algorithms.search.reach import ReachedNeighbours
from mintri_viz.algorithms.search.structures import MCS
from mintri_viz.core.board import Board
from mintri_viz.core.chooser import Chooser
from mintri_viz.core.events import answer_of
from mintri_viz.core.indexed_graph import IndexedGraph
from tests.algorithms.elimination.definitions import random_cases


def cases():
    for graph, order in random_cases(60, largest=16):
        indexed = IndexedGraph(graph)
        yield indexed, indexed.find_all(order, "The order")


def test_the_one_search_finds_exactly_the_vertices_that_meet_the_papers_path_condition():
    far = blocked = 0
    for indexed, order in cases():
        graph = indexed.graph
        for event in mcs_m(graph, Chooser(len(graph), order)):
            if isinstance(event, ReachedNeighbours):
                paths, labels = event.reach, event.reach.search.labels
                left = labels.unnumbered
                assert paths.reached == {u for u in left if is_reached(graph, labels.weight, left, paths.v, u)}
                far, blocked = far + len(paths.far), blocked + len(left - paths.reached)
    assert min(far, blocked) > 50


def test_the_papers_loop_tells_the_same_steps_as_the_general_label_search():
    def told(steps, indexed, order):
        board = Board(indexed.graph, indexed.names)
        return answer_of(steps(indexed.graph, Chooser(len(order), order)), board), board.record()

    for case in cases():
        assert told(mcs_m, *case) == told(LabelSearch("MCS-M", MCS, triangulating=True), *case)


def test_the_papers_loop_is_the_one_that_runs():
    assert MCS_M.steps(IndexedGraph(nx.cycle_graph(4)).graph, Chooser(4)).gi_code is mcs_m.__code__
