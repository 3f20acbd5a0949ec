import copy

import networkx as nx
import pytest

from mintri_viz import InputError, record, solve
from mintri_viz.core import limits, steps


def test_any_step_is_reached_directly_with_the_state_of_a_walk_from_the_start(monkeypatch):
    monkeypatch.setattr(steps, "KEYFRAME_CHANGES", 20)
    run = record("lb-treedecomp", nx.grid_2d_graph(4, 4)).record
    walked = [copy.deepcopy(state) for _, state in run.states()]
    assert [run.state(position) for position in reversed(range(len(walked)))] == walked[::-1]
    assert len(run._keyframes) > 3


@pytest.mark.parametrize("graph", [nx.empty_graph(501), nx.complete_graph(101)])
def test_a_graph_past_the_stepping_limit_is_refused_but_still_solved(graph):
    with pytest.raises(InputError, match="limit for a record of every step is 500 vertices and 5,000 edges"):
        record("mcs", graph)
    assert len(solve("mcs", graph).order) == len(graph)


def test_a_record_stops_at_its_bound(monkeypatch):
    monkeypatch.setattr(limits, "MAX_RECORD_SIZE", 1_000)
    with pytest.raises(InputError, match=r"too long to record.*limit of 1,000 entries"):
        record("lb-triang", nx.petersen_graph())


def test_routine_steps_that_are_left_out_are_counted_and_change_no_result(monkeypatch):
    graph = nx.balanced_tree(8, 2)
    whole = record("lb-triang", graph)
    monkeypatch.setattr(limits, "ROUTINE_STEPS", 0)
    short = record("lb-triang", graph)
    assert len(short.steps) < len(whole.steps)
    assert any("left out" in step.text for step in short.steps)
    assert (short.result, short.record.state(-1)["check"]) == (whole.result, whole.record.state(-1)["check"])
