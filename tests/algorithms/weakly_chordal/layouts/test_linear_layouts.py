import random
from decimal import Decimal
from fractions import Fraction

import networkx as nx
import numpy as np
import pytest

from mintri_viz import InputError, record, solve
from mintri_viz.algorithms.weakly_chordal.layouts import placement
from mintri_viz.algorithms.weakly_chordal.layouts.lengths import number_text
from mintri_viz.work.gallery import find_example
from tests.algorithms.weakly_chordal.definitions import (
    all_layouts,
    connected_weakly_chordal,
    distances,
    grown,
    with_lengths,
)


def ring(*lengths):
    return nx.Graph((i, (i + 1) % len(lengths), {"length": length}) for i, length in enumerate(lengths))


def free_path(edges):
    return nx.Graph((i, i + 1, {"length": 2**i}) for i in range(edges))


def test_the_layouts_are_exactly_those_that_brute_force_finds():
    rng = random.Random(3)
    counts = set()
    for shape in [*connected_weakly_chordal(6), *(grown(9, seed) for seed in range(40))]:
        for spread in (0, 0, 4, None):
            spots = rng.sample(range(len(shape) + (spread or 0)), len(shape))
            lengths = {
                (a, b): rng.randint(1, 3) if spread is None else abs(spots[a] - spots[b]) for a, b in shape.edges
            }
            graph = with_lengths(shape, lengths)
            result, expected = solve("linear-layouts", graph), all_layouts(graph)
            assert {distances(graph, layout) for layout in result.layouts} == expected
            assert (result.count, result.exact) == (len(expected), True)
            assert bool(result.cycle or result.coinciding) == (not expected)
            counts.add(result.count)
    assert counts >= {0, 1, 2, 3, 4}


@pytest.mark.parametrize("number", [float, str, Decimal, Fraction, np.float64, np.float32])
def test_a_tenth_and_two_tenths_make_three_tenths(number):
    result = solve("linear-layouts", ring(*map(number, ["0.1", "0.2", "0.3"])))
    assert result.layouts == ({0: 0, 1: Fraction(1, 10), 2: Fraction(3, 10)},)


@pytest.mark.parametrize(
    ("lengths", "count"), [((1, 2, 1, 2), 2), ((1, 2, 3, 6), 1), ((1, 1, 2, 2), 0), (("1/3", 1, "4/3"), 1)]
)
def test_only_equal_opposite_sides_let_a_quadrilateral_flip(lengths, count):
    assert solve("linear-layouts", ring(*lengths)).count == count


def test_a_cycle_that_cannot_close_is_blamed():
    assert sorted(solve("linear-layouts", find_example("impossible-lengths").graph()).cycle) == ["b", "c", "d"]


def test_a_rigid_part_can_fail_though_each_of_its_triangles_closes():
    graph = ring(1, 2, 1, 2)
    graph.add_edges_from([(0, 2), (1, 3)], length=3)
    run = record("linear-layouts", graph)
    assert (run.result.count, len(run.result.cycle)) == (0, 3)
    assert "its rigid part holds" in run.steps[-1].text


def test_two_vertices_that_must_coincide_are_blamed():
    graph = ring(1, 2, 3)
    graph.add_edges_from([(0, 3, {"length": 3}), (1, 3, {"length": 2})])
    assert solve("linear-layouts", graph).coinciding == (2, 3)


def test_a_clash_at_the_far_end_does_not_make_the_search_try_every_earlier_turn():
    graph = free_path(60)
    graph.add_edges_from([(60, leaf) for leaf in "xyz"], length=Fraction(1, 2))
    result = solve("linear-layouts", graph)
    assert (result.count, result.exact) == (0, True)
    assert set(result.coinciding) < set("xyz")


@pytest.mark.parametrize(("limit", "count", "exact"), [(7, 7, False), (8, 8, True), (9, 8, True)])
def test_past_the_limit_the_count_is_a_bound(limit, count, exact):
    run = record("linear-layouts", free_path(4), limit=limit)
    assert (run.result.count, len(run.result.layouts), run.result.exact) == (count, count, exact)
    assert ("lower bound" in run.steps[-1].text) != exact


def test_a_search_that_runs_out_of_work_says_so(monkeypatch):
    monkeypatch.setattr(placement, "MAX_WORK", 100)
    run = record("linear-layouts", free_path(9))
    assert not run.result.exact
    assert "limit of work" in run.steps[-1].text


def test_components_are_set_side_by_side():
    graph = nx.disjoint_union_all([ring(1, 2, 1, 2), nx.empty_graph(2), free_path(3)])
    run = record("linear-layouts", graph)
    assert run.result.count == 2 * 4
    assert [check.holds for check in run.certificate] == [True, True]


def test_each_flip_is_one_step_in_which_the_spots_move():
    flips = [s for s in record("linear-layouts", find_example("flipping-ladder").graph()).steps if s.line == "flip"]
    assert [len(step.changes["spot"]) for step in flips] == [2, 4, 2]


@pytest.mark.parametrize(
    ("length", "cause"),
    [
        (None, "has no length"),
        (" ", "has no length"),
        (0, "positive"),
        ("-0.5", "positive, not -0.5"),
        (float("nan"), "finite"),
        (float("inf"), "finite"),
        ("long", "'long'"),
        (True, "number"),
        ([1], "not list"),
        ("1/0", "zero"),
        ("1e999999999", "digits"),
        (10**200, "digits"),
    ],
)
def test_a_bad_length_is_refused_by_edge(length, cause):
    with pytest.raises(InputError, match=f"edge 1–2 .*{cause}"):
        solve("linear-layouts", ring(1, length, 3))


def test_loops_and_repeats_are_ignored_unless_they_disagree():
    graph = nx.MultiDiGraph([(0, 0), (0, 1, {"length": 2}), (1, 0, {"length": "2.0"}), (0, 1)])
    assert solve("linear-layouts", graph).layouts == ({0: 0, 1: 2},)
    graph.add_edge(1, 0, length=3)
    with pytest.raises(InputError, match="given twice"):
        solve("linear-layouts", graph)


def test_a_limit_below_one_is_refused():
    with pytest.raises(InputError, match="at least 1"):
        solve("linear-layouts", free_path(2), limit=0)


@pytest.mark.parametrize("text", ["3", "-12", "0.3", "-0.025", "1.5", "0.2", "1/3", "-7/6"])
def test_numbers_are_written_exactly(text):
    assert number_text(Fraction(text)) == text
