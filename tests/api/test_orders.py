import networkx as nx
import pytest

from mintri_viz import InputError, OrderCheck, check_order, record
from mintri_viz.work.gallery import find_example
from tests.algorithms.elimination.definitions import example, game_fill, is_minimal, is_ocf, plus, random_cases

SEARCHES = {"lex-bfs", "mcs", "lex-dfs", "mns", "lex-m", "mcs-m", "lex-dfs-m", "mns-m"}


@pytest.mark.parametrize(
    ("name", "refusing"),
    [
        ("not-breadth-first", {"lex-bfs", "lex-m"}),
        ("not-heaviest-first", {"mcs", "mcs-m", "lex-dfs", "lex-dfs-m"}),
        ("only-by-component", SEARCHES),
        ("k23-last-vertex", {"mcs", "lex-dfs"}),
    ],
)
def test_the_gallery_orders_tell_the_searches_apart(name, refusing):
    graph, order = example(name), find_example(name).order
    assert {search for search in SEARCHES if not check_order(search, graph, order).holds} == refusing


@pytest.mark.parametrize("search", sorted(SEARCHES))
def test_a_component_variant_finds_the_order_that_the_plain_search_cannot(search):
    assert check_order(search, example("only-by-component"), "bdac", by_component=True) == OrderCheck(True)


def test_a_refusal_names_the_place_the_vertex_and_its_rival():
    check = check_order("lex-bfs", example("not-breadth-first"), "abcd")
    assert (check.holds, check.position, check.vertex, check.rival) == (False, 2, "c", "d")
    assert "4 beats 3" in check.reason


def test_the_rival_of_a_component_variant_lies_in_the_same_component():
    graph = nx.path_graph("edabc")
    check = check_order("mcs", graph, "acdbe", by_component=True)
    assert (check.vertex, check.rival) == ("c", "b")


def test_a_short_order_asks_whether_the_search_could_begin_so():
    path = nx.path_graph("abcd")
    assert check_order("mcs", path, "d").holds
    assert not check_order("mcs", path, "db").holds


def test_the_stepped_test_stops_at_the_illegal_pick_and_judges_the_reverse():
    graph = example("not-heaviest-first")
    run = record("mcs-m", graph, order="bdeac", test_order=True)
    assert run.result == check_order("mcs-m", graph, "bdeac")
    assert [step.line for step in run.steps].count("pick") == 3
    assert run.steps[-2].text == run.result.reason
    assert "c beats a. The reverse is a minimal elimination order, but not a perfect one" in run.steps[-1].text


def test_an_order_is_perfect_exactly_if_it_makes_no_fill():
    for graph, order in random_cases(150):
        check = check_order("perfect-elimination", graph, order)
        assert check.holds == (not game_fill(graph, order))
        if not check.holds:
            assert order[check.position] == check.vertex
            assert set(check.pair) <= set(graph[check.vertex]) & set(order[check.position :])
            assert not graph.has_edge(*check.pair)


def test_an_order_is_minimal_exactly_if_its_fill_is():
    for graph, order in random_cases(150):
        check = check_order("minimal-elimination", graph, order)
        assert check.holds == is_minimal(graph, game_fill(graph, order))
        if not check.holds:
            for x in order[: check.position]:
                graph = plus(graph, nx.complete_graph(graph[x]).edges)
                graph.remove_node(x)
            assert not is_ocf(graph, check.vertex)


@pytest.mark.parametrize(
    ("name", "order", "options", "cause"),
    [
        ("lb-triang", "abc", {}, "no order test for 'lb-triang'"),
        ("perfect", "abc", {}, "perfect-elimination"),
        ("mcs", "abz", {}, "'z'"),
        ("mcs", "aba", {}, "'a' twice"),
        ("mcs", None, {}, "no order"),
        ("mcs", "abc", {"strategy": "random"}, "no option 'strategy'"),
        ("perfect-elimination", "ab", {}, "leaves out c"),
        ("minimal-elimination", "abc", {"by_component": True}, "no option 'by_component'"),
    ],
)
def test_bad_input_is_refused_with_the_cause(name, order, options, cause):
    with pytest.raises(InputError, match=cause):
        check_order(name, nx.path_graph("abc"), order, **options)
