import random

import networkx as nx
import pytest

from mintri_viz.core.errors import InputError
from mintri_viz.core.indexed_graph import IndexedGraph
from mintri_viz.engine.user_input import edges_named, list_text, vertices_named
from mintri_viz.formats import write_order

NAMES = ["a", "b", "c", "a b", "Lee, Ann", 'the "hub"', "x-1", "x", "1", "[2]", "O'Neil", " lead", "a;b"]
INSTANCE = IndexedGraph(nx.empty_graph(NAMES))


@pytest.mark.parametrize(
    "text", ["c,a,b", " c , a,b, ", "c a b", "c\ta\nb", "c; a; b", "c\r\na\r\nb", "['c', 'a', 'b']"]
)
def test_an_order_is_the_same_however_it_is_parted(text):
    assert vertices_named(text, INSTANCE) == ["c", "a", "b"]


def test_a_shown_or_written_order_reads_back_the_same():
    for seed in range(200):
        chance = random.Random(seed)
        order = chance.sample(NAMES, chance.randrange(6))
        assert vertices_named(list_text(order), INSTANCE) == order
        assert vertices_named(write_order(INSTANCE.source, order), INSTANCE) == order


@pytest.mark.parametrize(("text", "cause"), [("a, q, b", "'q', which"), ("c b q", "'q', which"), ("c, c", "'c' twice")])
def test_a_wrong_name_in_an_order_is_named(text, cause):
    with pytest.raises(InputError, match=cause):
        vertices_named(text, INSTANCE)


def test_an_edge_is_cut_where_both_ends_are_vertices():
    assert edges_named("x-1-c, b – c, x 1", INSTANCE) == [["x-1", "c"], ["b", "c"], ["x", "1"]]
    with pytest.raises(InputError, match="not just one pair"):
        edges_named("a-b-c", IndexedGraph(nx.empty_graph(["a", "c", "a-b", "b-c"])))
