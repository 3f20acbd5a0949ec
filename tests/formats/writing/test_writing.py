import csv
import io
import random

import networkx as nx
import pytest

from mintri_viz.core.errors import InputError, LimitError
from mintri_viz.formats import (
    WRITERS,
    parse_graph,
    write_decomposition,
    write_graph,
    write_order,
    write_shown_graph,
    write_table,
)

AWKWARD_NAMES = [
    *("a", "b", "1", "2", "0", "007", "-1", "1.0", "a-b", "p", "tw", "c", "e", "source", "target", "graph", "node"),
    *("New York", " lead", "a,b", "a;b", "a\tb", "two\nlines", "#tag", "# c", "%", "//", "{", "}", "[", "(1, 2)"),
    *('"', "'", "'q'", "\\", "a\\", "\\N", "<b>&amp;", "--", "->", "=1+1", "Zoë", "北京", "😀", "a\xa0b", "*Vertices"),
]
KEEP_IDS = ("edge-list", "graphml", "dot")


def random_graph(seed):
    chance = random.Random(seed)
    size = chance.randrange(9)
    names = chance.sample(chance.choice([AWKWARD_NAMES, [*map(str, range(size + 1))]]), size)
    graph = nx.relabel_nodes(nx.gnp_random_graph(size, chance.random(), seed), dict(enumerate(names)))
    if lengths := chance.choice([None, (0, 1), (1,), (2, -3, 0.1, 1e-20, 1e30), (None, 0, 1), (None, 2)]):
        for _, _, data in graph.edges(data=True):
            if (length := chance.choice(lengths)) is not None:
                data["length"] = length
    return graph


def lengths_of(graph):
    return {frozenset((a, b)): length for a, b, length in graph.edges(data="length")}


@pytest.mark.parametrize("format", KEEP_IDS)
def test_names_edges_and_lengths_read_back_the_same(format):
    for seed in range(400):
        graph = random_graph(seed)
        again = parse_graph(write_graph(graph, format).encode())
        assert (sorted(again), lengths_of(again)) == (sorted(graph), lengths_of(graph))
        assert again.graph["format"] == format


@pytest.mark.parametrize("format", sorted(WRITERS.keys() - KEEP_IDS))
def test_a_numbered_format_reads_back_the_same_up_to_names(format):
    for seed in range(400):
        graph = random_graph(seed)
        again = parse_graph(write_graph(graph, format).encode())
        if format == "graph6" or {*graph} != {*again}:
            again = nx.relabel_nodes(again, dict(zip(again, graph, strict=True)))
        assert lengths_of(again).keys() == lengths_of(graph).keys()
        if format == "matrix-market" and None not in lengths_of(graph).values():
            assert lengths_of(again) == lengths_of(graph)


@pytest.mark.parametrize("format", ["graphml", "dot"])
def test_labels_places_and_order_read_back_the_same(format):
    graph = nx.Graph()
    for position, label in enumerate(name for name in AWKWARD_NAMES if name == " ".join(name.split())):
        graph.add_node(f"v{-position}", label=label, pos=(position / 3, -1e-7 * position))
    assert list(parse_graph(write_graph(graph, format)).nodes(data=True)) == list(graph.nodes(data=True))


@pytest.mark.parametrize("format", ["pace", "matrix-market"])
def test_a_numbered_format_keeps_names_as_labels(format):
    graph = parse_graph(write_graph(nx.Graph([("New York", "a\n1 2")]), format))
    assert list(graph.nodes(data="label")) == [("1", "New York"), ("2", "a 1 2")]


@pytest.mark.parametrize("size", [0, 1, 2, 7, 62, 63, 200])
def test_graph6_is_what_networkx_writes(size):
    graph = nx.gnp_random_graph(size, 0.4, size)
    assert write_graph(graph, "graph6").encode() == nx.to_graph6_bytes(graph, header=False)


def test_networkx_reads_the_graphml_and_the_edge_list():
    graph = nx.cycle_graph("abcd")
    assert nx.parse_graphml(write_graph(graph, "graphml", [("a", "c")])).edges["a", "c"] == {"fill": True}
    assert nx.utils.edges_equal(nx.parse_edgelist(write_graph(graph, "edge-list").splitlines()).edges, graph.edges)


@pytest.mark.parametrize("format", WRITERS)
def test_the_fill_is_added_and_the_graph_is_left_alone(format):
    graph = nx.cycle_graph(4)
    assert parse_graph(write_graph(graph, format, fill=[(0, 2)])).number_of_edges() == 5
    assert graph.number_of_edges() == 4


@pytest.mark.parametrize("format", WRITERS)
def test_any_networkx_graph_is_written_as_its_simple_graph(format):
    graph = nx.MultiDiGraph([(1, "1"), ("1", 1), (1, 1), ((0, 1), frozenset("ab")), (1, "1")])
    again = parse_graph(write_graph(graph, format))
    assert (len(again), again.number_of_edges()) == (4, 2)


def test_what_a_format_cannot_hold_is_refused():
    with pytest.raises(InputError, match="control character"):
        write_graph(nx.Graph([("a\0", "b")]), "graphml")
    with pytest.raises(InputError, match="empty"):
        write_graph(nx.Graph([("", "b")]), "edge-list")
    with pytest.raises(LimitError, match="PACE"):
        write_graph(nx.empty_graph(30_000), "graph6")
    with pytest.raises(InputError, match="edge-list, pace"):
        write_graph(nx.Graph(), "gml")


def test_an_order_is_one_shown_name_a_line():
    graph = nx.path_graph(3)
    graph.nodes[0]["label"] = "two\nlines"
    assert write_order(graph, [2, 0, 1]) == "2\ntwo lines\n1\n"
    with pytest.raises(InputError, match="not a vertex"):
        write_order(graph, [5])


def test_a_decomposition_numbers_vertices_as_the_pace_graph_does():
    graph = nx.Graph([("3", "1"), ("1", "2")])
    assert write_graph(graph, "pace") == "p tw 3 2\n3 1\n1 2\n"
    assert write_decomposition(graph, [{"3", "1"}, {"1", "2"}], [(0, 1)]) == "s td 2 2 3\nb 1 1 3\nb 2 1 2\n1 2\n"
    named = write_decomposition(nx.Graph([("b", "a")]), [{"a"}], [])
    assert named == "s td 1 1 2\nc vertex 1 is b\nc vertex 2 is a\nb 1 2\n"
    with pytest.raises(InputError, match="no bag"):
        write_decomposition(graph, [{"1"}], [(0, 1)])


def test_a_table_keeps_names_as_text_and_numbers_as_numbers():
    rewritten = ["=1+1", "+a", "-a", "@a", " =a", "\ta", "007", "1e5", "1.10", "1-2", "MARCH1", "TRUE", "'a"]
    safe = ["a", "12", "0", 'say "hi", twice', "two\nlines", "a=b", "Zoë"]
    text = write_table(["=name", "fill"], [(name, -1.5) for name in rewritten + safe])
    header, *rows = csv.reader(io.StringIO(text, newline=""), quoting=csv.QUOTE_NONNUMERIC)
    assert header == ["'=name", "fill"]
    assert rows == [["'" + name, -1.5] for name in rewritten] + [[name, -1.5] for name in safe]


@pytest.mark.parametrize("format", sorted(WRITERS.keys() - {"graph6"}))
def test_a_graph_by_its_shown_names_agrees_with_its_order(format):
    graph = nx.path_graph(["7", "8", "9"])
    nx.set_node_attributes(graph, {"7": "None", "8": "New York", "9": "None"}, "label")
    text = write_shown_graph(graph, format)
    again = parse_graph(text)
    names = write_order(graph, graph).splitlines()
    assert names == ["None (7)", "New York", "None (9)"]
    assert [label or vertex for vertex, label in again.nodes(data="label")] == names
    assert format not in KEEP_IDS or list(again.edges) == [tuple(names[:2]), tuple(names[1:])]
    assert format != "graphml" or dict(nx.parse_graphml(text).nodes(data="former_id"))["New York"] == "8"
