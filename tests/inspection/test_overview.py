import networkx as nx
import pytest

import mintri_viz as mv
from mintri_viz.inspection.colourings import by_atom, by_order
from mintri_viz.inspection.pictures import drawing_of
from mintri_viz.inspection.witnesses import witness_of
from mintri_viz.render.charts import overview


def test_the_vertices_of_one_atom_share_a_colour_that_its_neighbours_lack():
    graph = nx.cycle_graph(6)
    for start in range(5, 30, 3):
        nx.add_cycle(graph, range(start, start + 4))
    atoms = mv.solve("atom-tree", graph)
    colouring = by_atom(atoms, len(graph))
    assert set(colouring.squares) == set(nx.articulation_points(graph))
    shades = [{colouring.shades[v] for v in bag.difference(colouring.squares)} for bag in atoms.bags]
    assert all(len(each) == 1 for each in shades)
    assert all(shades[i] != shades[j] for i, j in atoms.tree_edges)
    assert [colouring.facts[v] for v in (0, 5)] == ["in atom 1", "in atom 1 and 1 more"]


def test_the_ramp_follows_the_elimination_order():
    outcome = mv.inspect(nx.gnm_random_graph(11, 20, 1)).methods[0]
    assert [by_order(outcome).shades[v] for v in outcome.elimination_order] == list(range(0, 101, 10))


@pytest.mark.parametrize(
    ("graph", "part", "are_edges"),
    [(nx.petersen_graph(), "chordal", True), (nx.complement(nx.cycle_graph(7)), "weakly_chordal", False)],
)
def test_a_no_is_shown_as_a_cycle_of_the_graph_or_of_its_complement(graph, part, are_edges):
    witness = witness_of(part, mv.inspect(graph))
    assert nx.is_isomorphic(nx.Graph(witness.edges.items), nx.cycle_graph(len(witness.vertices.items)))
    assert {graph.has_edge(*pair) for pair in witness.edges.items} == {are_edges}


def test_a_yes_is_shown_as_its_order():
    report = mv.inspect(nx.path_graph(5))
    assert list(witness_of("chordal", report).vertex_numbers) == list(report.chordal.elimination_order)
    assert list(witness_of("chordal_bipartite", report).edge_numbers) == list(report.chordal_bipartite.edge_order)


def test_a_drawing_says_when_it_leaves_edges_out(monkeypatch):
    assert (len(drawing_of(nx.complete_graph(9))["ends"]), drawing_of(nx.complete_graph(9))["note"]) == (72, "")
    monkeypatch.setattr(overview, "MOST_EDGES", 20)
    assert drawing_of(nx.complete_graph(9))["note"] == "18 of the 36 edges are drawn."
