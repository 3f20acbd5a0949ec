import random
from itertools import combinations

import networkx as nx
import pytest

import mintri_viz as mv
from mintri_viz.core import limits
from mintri_viz.core.errors import LimitError
from mintri_viz.engine import judging
from tests.algorithms.elimination.definitions import is_minimal, plus


@pytest.fixture(params=["plain", "compiled"], autouse=True)
def each_way(request, monkeypatch):
    monkeypatch.setattr(judging, "worth_compiling", lambda *_, **__: request.param == "compiled")
    monkeypatch.setattr(judging, "_PAIRS_AT_ONCE", 5)


def cases(number=60):
    chance = random.Random(1)
    for _ in range(number):
        size = chance.randrange(1, 10)
        graph = nx.relabel_nodes(nx.gnp_random_graph(size, chance.random(), chance), lambda v: f"v{v}")
        yield graph, chance.sample(list(graph), size), chance


def pairs(edges):
    return set(map(frozenset, edges))


def assert_sound(graph, verdict, fill):
    assert (verdict.holds, verdict.witness, len(verdict.fill)) == (True, (), len(fill))
    assert pairs(verdict.fill) == pairs(fill)
    assert verdict.width == max(map(len, nx.find_cliques(plus(graph, fill)))) - 1
    assert verdict.minimal == is_minimal(graph, fill)
    assert pairs(verdict.made_minimal) <= pairs(fill)
    assert is_minimal(graph, list(verdict.made_minimal))


def test_an_order_has_the_fill_of_its_elimination_game():
    for graph, order, _ in cases():
        left, fill = graph.copy(), []
        for vertex in order:
            fill += (new := [pair for pair in combinations(left[vertex], 2) if not left.has_edge(*pair)])
            left.add_edges_from(new)
            left.remove_node(vertex)
        assert_sound(graph, mv.check_answer(graph, mv.Answer(order=order)), fill)


def test_a_fill_holds_or_leaves_a_chordless_cycle():
    outcomes = set()
    for graph, _, chance in cases(150):
        fill = [pair for pair in combinations(graph, 2) if not graph.has_edge(*pair) and chance.random() < 0.4]
        verdict = mv.check_answer(graph, mv.Answer(fill=[*fill, *fill[:1], *list(graph.edges)[:1]]))
        outcomes.add(verdict.holds)
        if nx.is_chordal(filled := plus(graph, fill)):
            assert_sound(graph, verdict, fill)
        else:
            ring = verdict.witness
            assert (verdict.holds, verdict.fill, verdict.made_minimal, len(ring) > 3) == (False, None, None, True)
            assert pairs(filled.subgraph(ring).edges) == pairs(zip(ring, ring[1:] + ring[:1], strict=True))
    assert outcomes == {True, False}


def test_a_decomposition_s_fill_makes_each_bag_a_clique_however_wasteful_it_is():
    for graph, order, chance in cases():
        tree = mv.solve("lb-treedecomp", graph, order=order)
        bags, links = [set(bag) for bag in tree.bags], list(tree.tree_edges)
        for i, j in chance.sample(links, len(links) // 2):
            bags[i] |= bags[j]
        answer = mv.Answer(bags=[*bags, ()], tree_edges=[*links, (len(bags), 0)])
        fill = [pair for pair in nx.non_edges(graph) if any(set(pair) <= bag for bag in bags)]
        assert_sound(graph, mv.check_answer(graph, answer), fill)


@pytest.mark.parametrize(
    ("answer", "witness", "reason"),
    [
        ({"order": "abad"}, "ac", "a stands twice"),
        ({"bags": ["abc"]}, "d", "No bag holds d."),
        ({"bags": ["abc", "cd"], "tree_edges": [(0, 1)]}, "ad", "No bag holds the edge a–d."),
        ({"bags": ["abc", "cd", "ad"], "tree_edges": [(0, 1), (1, 2)]}, "a", "but not in every bag between"),
        ({"bags": ["abc", "acd"]}, "", "No tree edges lead from"),
        ({"bags": ["abc", "acd"], "tree_edges": [(0, 1), (1, 0)]}, "", "close a cycle"),
        ({"bags": []}, "a", "No bag holds a."),
    ],
)
def test_what_fails_is_named(answer, witness, reason):
    verdict = mv.check_answer(nx.cycle_graph("abcd"), mv.Answer(**answer))
    assert (verdict.holds, "".join(verdict.witness)) == (False, witness)
    assert reason in verdict.reason


@pytest.mark.parametrize(
    ("answer", "cause"),
    [
        ({}, "just one"),
        ({"order": "ab", "fill": []}, "just one"),
        ({"order": 3}, "lists vertices"),
        ({"order": "abz"}, "'z', which is not a vertex"),
        ({"fill": ["abc"]}, "two ends"),
        ({"fill": ["aa"]}, "a to itself"),
        ({"bags": ["ab"], "tree_edges": [(0, 1)]}, "ends at no bag"),
    ],
)
def test_a_malformed_answer_is_refused(answer, cause):
    with pytest.raises(mv.InputError, match=cause):
        mv.check_answer(nx.cycle_graph("abcd"), mv.Answer(**answer))


@pytest.mark.parametrize("answer", [{"order": []}, {"fill": []}, {"bags": []}])
def test_the_empty_graph_has_its_answers(answer):
    assert mv.check_answer(nx.Graph(), mv.Answer(**answer)).width == -1


@pytest.mark.parametrize("answer", [{"order": range(21)}, {"bags": [range(21)]}])
def test_a_fill_past_the_limit_is_refused(answer, monkeypatch):
    monkeypatch.setattr(limits, "MAX_FILL", 189)
    with pytest.raises(LimitError, match="189"):
        mv.check_answer(nx.star_graph(20), mv.Answer(**answer))
