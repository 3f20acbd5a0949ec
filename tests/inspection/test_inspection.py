import csv
import io
import json

import networkx as nx
import pytest

import mintri_viz as mv
from mintri_viz.cli import main
from mintri_viz.core import limits
from mintri_viz.core.indexed_graph import IndexedGraph
from mintri_viz.formats import parse_graph
from mintri_viz.inspection import findings
from mintri_viz.inspection.downloads import download
from mintri_viz.inspection.methods import QUICK
from mintri_viz.inspection.parts import OPENED_PIECE, steppable_part
from tests.algorithms.weakly_chordal.definitions import is_weakly_chordal


def filled_by(graph, order):
    filled, left = nx.Graph(graph), set(graph)
    for vertex in order:
        left.remove(vertex)
        filled.add_edges_from(nx.complete_graph(left & set(filled[vertex])).edges)
    return filled


def is_minimal(graph, filled):
    fill = [pair for pair in filled.edges if not graph.has_edge(*pair)]
    return not any(nx.is_chordal(nx.restricted_view(filled, [], [pair])) for pair in fill)


@pytest.mark.parametrize("seed", range(25))
def test_a_report_agrees_with_the_definitions_and_its_bounds_hold(seed):
    graph = nx.relabel_nodes(nx.gnp_random_graph(4 + seed % 6, 0.4, seed), "v{}".format)
    report = mv.inspect(graph)
    assert sorted(report.components) == sorted(map(len, nx.connected_components(graph)))
    assert report.chordal.holds == nx.is_chordal(graph)
    assert report.weakly_chordal.holds == is_weakly_chordal(graph)
    assert report.chordal_bipartite.holds == (nx.is_bipartite(graph) and is_weakly_chordal(graph))
    assert set(report.atoms.bags) == set(mv.solve("atom-tree", graph, method="pairwise").bags)
    assert [outcome.method for outcome in report.methods] == list(QUICK)
    for outcome in report.methods:
        filled = filled_by(graph, outcome.elimination_order)
        assert outcome.fill == filled.number_of_edges() - graph.number_of_edges()
        assert outcome.width == max(map(len, nx.find_cliques(filled))) - 1
        assert outcome.minimal == is_minimal(graph, filled)
    exact = mv.inspect(graph, exact=True)
    assert report.fill_lower_bound <= exact.minimum_fill == len(mv.solve("minimum-fill", graph).fill)
    assert report.width_lower_bound <= exact.treewidth == mv.solve("treewidth", graph).width


def test_the_empty_graph_and_a_directed_one_are_ordinary_input():
    assert mv.inspect(nx.Graph()).minimum_fill == 0
    report = mv.inspect(nx.MultiDiGraph([(1, 2), (2, 1), (2, 2), (3, 2)]))
    assert (report.edges, report.components, report.treewidth) == (2, (3,), 1)


def test_a_search_that_runs_out_leaves_the_optimum_open():
    report = mv.inspect(mv.generate("connected-random", 40, 1, edges=120), exact=True, budget=0.001)
    assert report.minimum_fill is None
    assert report.fill_lower_bound < report.least_fill.fill


def test_a_part_past_a_limit_is_left_out_with_its_reason_and_spoils_no_other(monkeypatch):
    monkeypatch.setattr(limits, "MAX_FILL", 1_000)
    report = mv.inspect(nx.star_graph(1_000))
    assert [each.part for each in report.unfinished] == ["elimination-game"]
    assert "limit" in report.unfinished[0].reason
    assert report.minimum_fill == 0


def test_the_downloads_describe_one_triangulation():
    graph = nx.relabel_nodes(nx.petersen_graph(), {0: "=1+1"} | {v: f"v{v}" for v in range(1, 10)})
    report = findings.whole_report(graph, False, 1, None)
    best = report.least_fill

    def text(name, format=""):
        return download(name, graph, report, best, format).decode("utf-8-sig")

    filled = parse_graph(text("filled", "graphml").encode())
    assert nx.utils.edges_equal(filled.edges, filled_by(graph, text("order").splitlines()).edges)
    assert filled.number_of_edges() == 15 + best.fill
    assert text("decomposition").split()[3:5] == [str(best.width + 1), "10"]
    assert [row["vertex"] for row in csv.DictReader(io.StringIO(text("atoms")))][:2] == ["'=1+1", "v1"]
    assert f'"MCS-M",{report.methods[0].fill},' in text("methods")


def test_a_connected_piece_stands_in_for_an_atom_that_is_too_large():
    indexed = IndexedGraph(nx.grid_2d_graph(71, 71))
    piece = steppable_part(indexed, range(5041))
    assert len(piece) == OPENED_PIECE
    assert nx.is_connected(piece)
    assert len(steppable_part(indexed, range(5000))) == 5000


def test_the_command_prints_the_report_in_words_or_as_json(tmp_path, capsys):
    (path := tmp_path / "ring.txt").write_text("a-b, b-c, c-d, d-e, e-a, a-f")
    assert main(["inspect", str(path), "--exact"]) == 0
    words = capsys.readouterr().out
    for fact in ("6 vertices, 6 edges, connected.", "Chordal: no.", "minimum fill is exactly 2.", "2 atoms"):
        assert fact in words
    assert main(["inspect", str(path), "--json"]) == 0
    report = json.loads(capsys.readouterr().out)
    assert (sorted(report["chordal"]["cycle"]), report["treewidth"]) == (list("abcde"), 2)
    assert main(["inspect", str(path), "--seconds", "0"]) == 2


def test_the_filled_edge_list_and_the_order_name_labelled_vertices_alike():
    graph = nx.cycle_graph(5)
    nx.set_node_attributes(graph, {vertex: f"cell {4 - vertex}" for vertex in graph}, "label")
    report = mv.inspect(graph)
    filled, order = (download(name, graph, report, report.least_fill, "edge-list") for name in ("filled", "order"))
    named = nx.relabel_nodes(graph, dict(graph.nodes(data="label")))
    assert nx.utils.edges_equal(parse_graph(filled).edges, filled_by(named, order.decode().splitlines()).edges)
