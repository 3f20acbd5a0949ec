import networkx as nx
import pytest

from mintri_viz import generate, solve
from mintri_viz.api.recording import record_generation
from tests.algorithms.weakly_chordal.definitions import is_weakly_chordal


@pytest.mark.parametrize("size", [1, 2, 5, 12, 40])
def test_the_graph_has_the_tree_that_it_was_made_from_and_no_cut_vertex_or_hinge(size):
    for seed in range(120 // (size + 5)):
        graph, made = generate("from-rigidity-tree", size, seed), record_generation(size, seed).result
        found = solve("rigidity-tree", graph)
        assert set(made.edges) == set(graph.edges)
        assert set(map(frozenset, made.quadrilaterals)) == set(map(frozenset, found.quadrilaterals))
        assert set(made.rigid) == set(found.rigid)
        assert len(found.rigid) + len(found.quadrilaterals) == size
        assert made.most_layouts == found.most_layouts
        assert nx.is_biconnected(graph)
        assert all(nx.number_connected_components(graph.subgraph(graph.nodes - set(e))) < 3 for e in graph.edges)
        assert size > 5 or is_weakly_chordal(graph)


def test_the_graph_starts_absent_appears_in_full_and_every_line_is_reached():
    lines = set()
    for seed in range(12):
        run = record_generation(14, seed)
        first, last = run.record.state(0), run.record.state(-1)
        assert list(first["vertex"].values()) == ["absent"] * len(run.vertices)
        assert list(first["edge"].values()) == ["absent-edge"] * len(run.result.edges)
        assert last["vertex"] == last["edge"] == {}
        assert [check.holds for check in run.certificate] == [True] * 5
        for _, state in run.record.states():
            shown = [pair for pair in run.task.indexed.graph.edges() if pair not in state["edge"]]
            assert not any(end in state["vertex"] for pair in shown for end in pair)
        lines |= {step.line for step in run.steps}
    assert lines == {line.name for line in run.pseudocode}
