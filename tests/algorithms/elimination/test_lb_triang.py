import networkx as nx
import pytest

from mintri_viz import record, solve
from mintri_viz.algorithms.elimination.lb_triang import MadeLbSimplicial, Saturated, lb_triang, separators_within
from mintri_viz.algorithms.elimination.substars import FoundNeighbourhood, FoundSeparator
from mintri_viz.core.chooser import Chooser
from mintri_viz.core.indexed_graph import IndexedGraph
from mintri_viz.core.names import Names
from tests.algorithms.elimination.definitions import (
    example,
    game_fill,
    gaps,
    is_lb_simplicial,
    is_minimal,
    plus,
    random_cases,
    unordered,
)
from tests.algorithms.elimination.walks import picks, quizzes

STRATEGIES = ["given", "min-degree", "min-fill", "random"]


def marked(run, step, role):
    def name(item):
        return run.vertices[item] if isinstance(item, int) else name(item[0]) + name(item[1])

    return " ".join(name(item) for mark in step.marks if mark.role == role for item in mark.items)


def test_example_4_3_step_by_step():
    run = record("lb-triang", example("lb-triang-paper"))
    shown = {"pick": "current", "neighbourhood": "neighbour", "component": "component", "separator": "separator"}
    shown |= {"check": "missing", "fill": "new-fill", "simplicial": "current"}
    story = [(step.line, marked(run, step, shown[step.line])) for step in run.steps if step.iteration in (1, 2)]
    assert story == [
        *[("pick", "1"), ("neighbourhood", "2 3 4 5")],
        *[("component", "6 7"), ("separator", "2 3"), ("check", "23"), ("fill", "23")],
        *[("component", "8 9"), ("separator", "2 4 5"), ("check", "24 25 45"), ("fill", "24 25 45")],
        *[("simplicial", "1"), ("pick", "2"), ("neighbourhood", "1 3 4 5 6 8")],
        *[("component", "7"), ("separator", "3 6"), ("check", "36"), ("fill", "36")],
        *[("component", "9"), ("separator", "5 8"), ("check", "58"), ("fill", "58")],
        ("simplicial", "2"),
    ]
    assert not any(step.line == "fill" for step in run.steps if step.iteration > 2)


def test_an_lb_simplicial_vertex_stays_so_at_every_step():
    for graph, order in random_cases(80, largest=11):
        settled, drawn = set(), None
        for step, state in record("lb-triang", graph, order=order).record.states():
            if drawn != (drawn := set(state.get("edge", ()))):
                now = {v for v in graph if is_lb_simplicial(plus(graph, drawn), v)}
                assert settled <= now
                settled = now
            if step.line == "simplicial":
                assert order[step.iteration - 1] in settled
        assert settled == set(graph)


@pytest.mark.parametrize("strategy", STRATEGIES)
def test_theorem_5_3_elimination_changes_neither_picks_nor_fill(strategy):
    for graph, order in random_cases(100, largest=14):
        options = {"order": order, "strategy": strategy, "seed": 3}
        assert solve("lb-elimination", graph, **options) == solve("lb-triang", graph, **options)


def test_theorem_5_6_the_fill_is_minimal_and_lies_within_that_of_the_game():
    strictly_within = 0
    for graph, order in random_cases(120):
        fill, game = unordered(solve("lb-triang", graph, order=order).fill), game_fill(graph, order)
        assert fill <= game
        assert is_minimal(graph, fill)
        strictly_within += fill < game
    assert strictly_within


@pytest.mark.parametrize("strategy", STRATEGIES)
def test_an_independent_set_at_once_gives_the_fill_of_one_vertex_at_a_time(strategy):
    for graph, order in random_cases(80, largest=14):
        result = solve("lb-independent-sets", graph, order=order, strategy=strategy)
        assert result.fill == solve("lb-triang", graph, order=result.order).fill


def test_each_round_takes_a_maximal_independent_set_of_what_is_left():
    for graph, order in random_cases(40):
        run = record("lb-independent-sets", graph, order=order)
        filled, rounds = plus(graph, run.result.fill), {}
        for step in run.steps:
            if step.choice:
                rounds.setdefault(step.iteration, []).append(step.choice.picked)
        for members in rounds.values():
            assert len(gaps(filled, members)) == len(members) * (len(members) - 1) // 2
            assert nx.is_dominating_set(filled, members)
            filled.remove_nodes_from(members)


def test_a_strategy_ranks_the_vertices_that_could_join_the_set():
    star = nx.star_graph(3)
    assert solve("lb-independent-sets", star).order == (0, 1, 2, 3)
    assert solve("lb-independent-sets", star, strategy="min-degree").order == (1, 2, 3, 0)


def test_min_fill_shows_its_scores_and_takes_the_least():
    run = record("lb-triang", example("k23"), strategy="min-fill")
    assert run.result.order[0] == "x"
    assert list(run.record.state(1)["table:Scores"].values()) == [("1", "x, y and z"), ("3", "a and b")]


@pytest.mark.parametrize("name", ["lb-triang", "lb-elimination", "elimination-game", "minimal-chordal"])
def test_the_preview_of_a_vertex_is_the_fill_that_its_turn_then_adds(name):
    for graph, order in random_cases(30):
        previews = [unordered(pick.preview(pick.vertex)) for pick in picks(name, graph, order)]
        added = [set() for _ in graph]
        for step in record(name, graph, order=order).steps:
            if step.line == "fill":
                added[step.iteration - 1] |= unordered(step.changes["edge"])
        assert previews == added


def test_the_quizzes_on_the_paper_example_ask_for_its_separators_and_fill():
    graph = nx.relabel_nodes(example("lb-triang-paper"), lambda name: int(name) - 1)
    assert [quiz.right for quiz in quizzes("lb-triang", graph, "separator")][:2] == [(1, 2), (1, 3, 4)]
    first = next(quizzes("lb-triang", graph, "fill"))
    assert first.right == ((1, 2),)
    assert "0–1–5–6–2–0 has no chord" in first.reasons.why((1, 2), Names("012345678")).text


def test_the_components_of_the_input_graph_give_exactly_the_minimal_separators_within_each_neighbourhood():
    filled_in = 0
    for graph, order in random_cases(25, largest=9):
        indexed = IndexedGraph(graph)
        filled, found, expected = indexed.graph.with_edges(), [], []
        for event in lb_triang(indexed.graph, Chooser(len(graph), indexed.find_all(order, "The order"))):
            if isinstance(event, FoundNeighbourhood):
                found.append(set())
                expected.append(separators_within(filled, event.x))
            elif isinstance(event, FoundSeparator):
                found[-1].add(event.substar.separator)
            elif isinstance(event, Saturated):
                filled.add_edges(event.added)
                filled_in += 1
            elif isinstance(event, MadeLbSimplicial):
                assert not any(map(filled.missing_edges, expected[-1]))
        assert found == expected
    assert filled_in > 10
