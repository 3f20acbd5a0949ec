import re

import networkx as nx
import pytest
from pyvis.network import Network

import mintri_viz as mv
from mintri_viz.render.style.palette import LIGHT

RING = mv.record("lb-triang", nx.cycle_graph("abcde"))


def named_edges(network):
    return {"".join(network.get_node(edge[end])["label"] for end in ("from", "to")): edge for edge in network.edges}


def test_a_step_has_its_vertices_its_fill_so_far_and_their_looks():
    position = next(i for i, step in enumerate(RING.steps) if "edge" in step.changes)
    network = RING.to_pyvis(position)
    assert type(network) is Network
    assert set(named_edges(network)) == {"ab", "bc", "cd", "de", "ae", "be"}
    assert named_edges(network)["be"]["roles"] == ["fill", "new-fill"]
    assert [name for name, edge in named_edges(network).items() if edge["dashes"]] == ["be"]
    assert [node["label"] for node in network.nodes if node["color"]["background"] == LIGHT["blue"]] == ["a"]
    assert [len(RING.to_pyvis(step).edges) for step in (0, -1)] == [5, 7]
    assert [(node["x"], node["y"]) for node in network.nodes] == [(n["x"], n["y"]) for n in RING.to_pyvis(0).nodes]


def test_it_can_be_built_on():
    network = RING.to_pyvis(0)
    network.add_node(5, label="f")
    network.add_edge(0, 5)
    assert network.neighbors(0) == {1, 4, 5}


def test_its_page_asks_no_other_host_and_keeps_names_as_text():
    names = ["007", "7", "<a href=x>", "</script>"]
    network = mv.record("mcs-m", nx.cycle_graph(names)).to_pyvis()
    assert [node["label"] for node in network.nodes] == names
    for page in (network.generate_html(), network.generate_html(notebook=True)):
        assert not re.search(r'(src|href)="http', page)
        assert "<a href=x>" not in page
        assert "popup.innerHTML" not in page


def test_a_step_that_the_run_lacks_is_refused():
    with pytest.raises(mv.InputError, match="no step 999"):
        RING.to_pyvis(999)
