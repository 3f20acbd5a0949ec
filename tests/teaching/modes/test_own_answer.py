import networkx as nx
import pytest

import mintri_viz as mv
from mintri_viz.core.indexed_graph import IndexedGraph
from mintri_viz.formats import parse_graph
from mintri_viz.inspection.downloads import download
from mintri_viz.teaching.compare.outcome import Bounds
from mintri_viz.teaching.modes.own_answer import answer_screen, distance

RING = nx.cycle_graph("abcde")
WASTEFUL = mv.Answer(bags=["abcd", "ade"], tree_edges=[(0, 1)])


def shown(answer):
    return answer_screen(IndexedGraph(RING), answer, None)


@pytest.mark.parametrize(
    ("answer", "marks"),
    [
        ({"order": "abcda"}, {"listed twice": (0,), "left out": (4,)}),
        ({"fill": ["ac"]}, {"chordless cycle": ((0, 2), (0, 4), (2, 3), (3, 4)), "on it": (0, 2, 3, 4)}),
        ({"bags": ["abc", "cde"], "tree_edges": [(0, 1)]}, {"edge in no bag": ((0, 4),), "holds only one end": (0, 1)}),
        (
            {"bags": ["abcde", "b", "a"], "tree_edges": [(0, 1), (1, 2)]},
            {"its bags fall apart": (0,), "holds a": (0, 2)},
        ),
        ({"bags": ["abcde", "a", "ab"], "tree_edges": [(0, 1), (1, 2), (2, 0)]}, {"to blame": (0, 1, 2)}),
    ],
)
def test_a_fault_is_marked_on_the_graph_and_the_tree(answer, marks):
    verdict = shown(mv.Answer(**answer))
    assert {mark.caption: mark.items for mark in verdict.screen.record.steps[0].marks} == marks
    assert (verdict.order, verdict.screen.panel.tone) == (None, "wrong")


def test_the_edges_shown_as_redundant_are_those_that_the_offered_run_leaves_out():
    verdict = shown(WASTEFUL)
    roles = verdict.screen.record.state(0)["edge"]
    run = mv.solve("lb-triang", nx.cycle_graph(5), order=verdict.order)
    assert {pair for pair, role in roles.items() if role == "fill"} == set(run.fill)
    assert list(roles.values()).count("redundant") == 1
    assert verdict.screen.panel.lines[1] == "Its width of 3 is 1 above the least possible, 2."


@pytest.mark.parametrize(
    ("yours", "best", "words"),
    [(4, (4, 4), "the least possible."), (5, (3, 5), "the best known here. None is below 3."), (7, (0, 5), "2 above")],
)
def test_a_figure_is_called_least_only_where_that_is_proved(yours, best, words):
    assert distance("fill", yours, Bounds(*best)).startswith(f"Its fill of {yours} is {words}")


def test_an_inspection_has_the_rows_of_an_answer_and_downloads_all_its_fill():
    report = mv.inspect(RING, answer=WASTEFUL)
    yours, minimal = report.methods[:2]
    assert [(each.method, each.fill, each.width) for each in (yours, minimal)] == [
        ("yours", 3, 3),
        ("yours-minimal", 2, 2),
    ]
    assert len(parse_graph(download("filled", RING, report, yours, "edge-list", WASTEFUL)).edges) == 5 + 3
    assert "has no chord" in mv.inspect(RING, answer=mv.Answer(fill=[])).unfinished[0].reason
