from urllib.parse import urlencode

import networkx as nx
import pytest

from mintri_viz import InputError
from mintri_viz.teaching.compare.sides import Side, Sides
from mintri_viz.work.work import Work

WORK = Work.of_example("k23")


def test_a_right_side_with_no_order_takes_the_left_one():
    assert Sides(Side("mcs", ("y",)), Side("mns")).works(WORK)[1].order == ("y",)
    assert Sides(Side("mcs", ("y",)), Side("mns", ("z",))).works(WORK)[1].order == ("z",)


@pytest.mark.parametrize(
    "side",
    [
        Side("lb-triang", ("z", "a"), {"strategy": "random", "seed": 7}),
        Side("mns-m", (), {"by_component": True}),
        Side("atom-tree", (), {"triangulation": [["a", "b"]], "method": "pairwise"}),
        Side("clique-tree", (), {"triangulation": []}),
        Side("treewidth", (), {"budget": 0.5}),
    ],
)
def test_a_query_gives_the_sides_back(side):
    sides = Sides(Side("mcs", ("b",)), side)
    assert Sides.of_query(sides.query(WORK), WORK) == sides


def test_a_long_order_of_long_names_still_fits_an_address():
    work = Work(nx.path_graph([f"a, vertex with the long name {i}" for i in range(500)]))
    sides = Sides(Side("mcs", tuple(work.graph)[::-1]), Side("mcs", tuple(work.graph)[:3]))
    assert len(urlencode(sides.query(work))) < 2_500
    assert Sides.of_query(sides.query(work), work) == sides


@pytest.mark.parametrize(
    ("query", "cause"),
    [
        ({"left": "lb-triangle"}, "lb-triangle"),
        ({"right": "mcs", "right.order": "a, q"}, "'q', which is not a vertex"),
        ({"right": "mcs", "right.strategy": "min-fill"}, "mcs has no option 'strategy'"),
        ({"left.strategy": "best"}, "no strategy 'best'"),
        ({"left.places": "0.5"}, "not one of this graph's"),
    ],
)
def test_a_bad_query_names_its_fault(query, cause):
    with pytest.raises(InputError, match=cause):
        Sides.of_query(query, WORK)


def test_another_graph_keeps_the_algorithms_and_drops_what_named_vertices():
    sides = Sides(
        Side("lb-triang", ("x",), {"strategy": "min-fill"}),
        Side("clique-tree", ("y",), {"triangulation": [["a", "b"]]}),
    )
    moved = sides.moved_to(Work.of_example("needless-fill"))
    assert moved == Sides(Side("lb-triang", ("a", "b", "c"), {"strategy": "min-fill"}), Side("clique-tree"))
