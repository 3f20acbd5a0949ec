"""The formats that have a grammar, with the quirks of the programs that write them."""

import io
import json
import random

import networkx as nx
import pytest

from mintri_viz.core.errors import InputError
from mintri_viz.formats import parse_graph

PATH_AND_LONER = {
    "pace": "c made up\np tw 4 2\n1 2\nc between\n\n3 2\n",
    "dimacs": "c made up\np edge 4 4\nn 1 7\ne 1 2\ne 2 1\ne 2 3 \ne 3 2\nn 4 2\n",
    "metis": "% made up\n4 2\n2\n1 3\n2\n\n",
    "matrix-market": "%%MatrixMarket matrix coordinate real general\n% note\n4 4 3\n1 1 5\n2 1 0.0\n2 3 1D-2\n",
    "graphml": '\n<?xml version="1.0"?><!DOCTYPE graphml SYSTEM "graphml.dtd"><graphml><graph>'
    '<node id="1"/><node id="2"/><edge source="1" target="2"/><edge source="2" target="3"/>'
    '<node id="3"/><node id="4"/></graph></graphml>',
    "gexf": '<gexf><graph><nodes><node id="1"><viz:size value="2"/></node><node id="2"/><node id="3"/><node id="4"/>'
    '</nodes><edges><edge source="1" target="2"/><edge source="3" target="2"/></edges></graph></gexf>',
    "gml": 'Creator "x [y]"\ngraph\n[ node [ id 1 ] node [ id 2 ] # two\n node[id 3] node [ id 4 ]\n'
    "edge [ source 1 target 2 ] edge [ source 2 target 3 ] edge [ source 3 target 2 ] ]",
    "pajek": '% note\n*Vertices 4\n1 "1"\n*Arcs :1 "likes"\n1 2 1 c Red\n*Edgeslist\n2 3\n',
    "dot": '/* note */ strict digraph "G" { rankdir=LR; node [shape=box]\n1:n -> 2:p:s -> "3" [color=red] // x\n4 }',
    "json": '{"nodes": [{"id": 1}, {"id": 2}, {"id": 3}, {"id": 4}],'
    '"links": [{"source": 1, "target": 2}, {"source": 2, "target": 3}]}',
    "bif": "// note\nnetwork n {}\n"
    + "".join(f"variable {v} {{ type discrete [ 2 ] {{ variable, no }}; }}\n" for v in "1234")
    + "probability ( 1 ) { table 1, 0; } probability ( 2 | 1 ) {} probability ( 3 | 2 ) {} probability ( 4 ) {}",
}


def edges(graph):
    return sorted(map(sorted, graph.edges))


def notes(graph):
    return " ".join(graph.graph["notes"])


@pytest.mark.parametrize("format", PATH_AND_LONER)
@pytest.mark.parametrize("name", ["", "x.graph", "x.csv", "x.gml"])
def test_a_format_is_told_by_content_and_keeps_isolated_vertices(format, name):
    graph = parse_graph(PATH_AND_LONER[format], name)
    assert graph.graph["format"] == format
    assert (list(graph), edges(graph)) == (list("1234"), [["1", "2"], ["2", "3"]])


def written_by(write, graph, **options):
    file = io.BytesIO()
    write(graph, file, **options)
    return file.getvalue()


NETWORKX_WRITERS = {
    "graphml": lambda g: written_by(nx.write_graphml, g),
    "gexf": lambda g: written_by(nx.write_gexf, g),
    "gml": lambda g: written_by(nx.write_gml, g),
    "pajek": lambda g: written_by(nx.write_pajek, g),
    "graph6": nx.to_graph6_bytes,
    "sparse6": nx.to_sparse6_bytes,
    "bare graph6": lambda g: nx.to_graph6_bytes(g, header=False),
    "bare sparse6": lambda g: nx.to_sparse6_bytes(g, header=False),
    "adjlist": lambda g: written_by(nx.write_adjlist, g),
    "node-link": lambda g: json.dumps(nx.node_link_data(g, edges="edges")),
    "adjacency": lambda g: json.dumps(nx.adjacency_data(g)),
    "cytoscape": lambda g: json.dumps(nx.cytoscape_data(g)),
    "dict of lists": lambda g: str(nx.to_dict_of_lists(g)),
    "dict of dicts": lambda g: str(nx.to_dict_of_dicts(g)),
    "matrix": lambda g: "\n".join(",".join(str(int(b in g[a])) for b in g) for a in g),
}


@pytest.mark.parametrize("writer", NETWORKX_WRITERS)
def test_what_networkx_writes_is_read_as_the_same_graph(writer):
    for seed, size in enumerate([3, 4, 4, 5, 6, 7, 8, 8, 9, 16, 16, 17, 28, 32, 60, 62, 63, 64, 70] * 2):
        source = nx.gnp_random_graph(size, random.Random(seed).choice([0.15, 0.5, 0.9]), seed)
        source.add_edge(0, 1)
        graph = parse_graph(NETWORKX_WRITERS[writer](source))
        assert edges(nx.relabel_nodes(graph, dict(zip(sorted(graph, key=int), source, strict=True)))) == edges(source)


@pytest.mark.parametrize(
    "text",
    [
        '<graphml><key id="d0" attr.name="Name"/><key id="d1" attr.name="x"/><key id="d2" attr.name="y"/>'
        '<key id="w" for="edge" attr.name="weight"><default>2.5</default></key><graph>'
        '<node id="1"><data key="d0">A &amp; B</data><data key="d1">3</data><data key="d2">-4</data></node>'
        '<node id="2"><data key="d0">A &amp; B</data></node><edge source="1" target="2"/></graph></graphml>',
        '<graphml><graph><node id="1"><data key="g"><y:ShapeNode><y:Geometry x="1" y="3" width="4" height="2"/>'
        '<y:NodeLabel>A &amp; B<y:LabelModel/></y:NodeLabel></y:ShapeNode></data></node><node id="2"/>'
        '<edge source="1" target="2"><data key="weight">2.5</data></edge></graph></graphml>',
        '<gexf><graph><node id="1" label="A &amp; B"><viz:position x="3" y="-4"/></node><node id="2"/>'
        '<edge source="1" target="2" weight="2.5"/></graph></gexf>',
        'graph [ node [ id 1 label "A &amp; B" graphics [ x 3 y -4 ] ] node [ id 2 label "A &amp; B" ]'
        "edge [ source 1 target 2 value 2.5 ] ]",
        'Creator "yFiles" graph [ node [ id 1 graphics [ x 3 y 4 ] LabelGraphics [ text "A & B" ] ] node [ id 2 ]'
        "edge [ source 1 target 2 weight 2.5 ] ]",
        '*Vertices 2\n1 "A & B" 3 4 0.5\n*Edges\n1 2 2.5',
        'graph { edge [len=2.5]; 1 [label="A " + "& B", pos="3,-4!"]; 1 -- 2 }',
        'graph { 1 [label=<<b>A</b> &amp; B> pos="3,-4"]; 1 -- 2 [weight=2.5] }',
        '{"nodes": [{"id": 1, "name": "A & B", "x": 3, "y": 4}, {"id": 2}],'
        '"edges": [{"from": 1, "to": 2, "value": 2.5}]}',
        '{"graph": {"nodes": {"1": {"label": "A & B", "metadata": {"x": 3, "y": 4}}, "2": {}},'
        '"edges": [["1", "2", 2.5]]}}',
    ],
)
def test_labels_places_and_lengths_are_kept_with_y_up(text):
    graph = parse_graph(text)
    assert graph.nodes["1"] == {"label": "A & B", "pos": (3, -4)}
    assert list(graph.edges(data="length")) == [("1", "2", 2.5)]


@pytest.mark.parametrize(
    ("text", "choices"),
    [
        ("A_\nBw\n", ["Graph 1", "Graph 2"]),
        ("graph one { a -- b } graph two { a -- b -- c -- a }", ["one", "two"]),
        ("*Network one\n*Vertices 2\n*Edges\n1 2\n*Partition p\n*Vertices 2\n1\n1\n"
         "*Network two\n*Vertices 3\n*Matrix\n0 1 1\n1 0\n1 1 1 0", ["one", "two"]),
        ('graph [ label "one" node [ id 1 ] node [ id 2 ] ] '
         'graph [ label "two" node [ id 1 ] node [ id 2 ] node [ id 3 ] ]', ["one", "two"]),
        ('<graphml><graph id="one"><node id="a"/><node id="b"/></graph>'
         '<graph id="two"><node id="c"/><node id="d"/><node id="e"/></graph></graphml>', ["one", "two"]),
        ('{"graphs": [{"id": "one", "edges": [[1, 2]]}, {"id": "two", "edges": [[1, 2], [2, 3]]}]}', ["one", "two"]),
    ],
)  # fmt: skip
def test_a_file_of_several_graphs_offers_a_choice_and_gives_the_first(text, choices):
    assert parse_graph(text).graph["choices"] == parse_graph(text, index=1).graph["choices"] == choices
    assert (len(parse_graph(text)), len(parse_graph(text, index=1))) == (2, 3)
    with pytest.raises(InputError, match="index 2"):
        parse_graph(text, index=2)


def test_a_bayesian_network_marries_parents():
    text = 'network "n" { property "a } here"; }\n' + "".join(f'variable "{v}" {{ }}\n' for v in "abcd")
    graph = parse_graph(text + 'probability ( "c" "a" "b" ) { } /* probability ( d | a ) {} */ probability (d|c) {}')
    assert edges(graph) == [["a", "b"], ["a", "c"], ["b", "c"], ["c", "d"]]
    assert "moral graph" in notes(graph)


def test_a_dot_subgraph_at_the_end_of_an_edge_stands_for_its_vertices():
    graph = parse_graph("graph { subgraph s { a; b } {c d} -- subgraph s; e, f -- { g } }")
    assert edges(graph) == [["a", "c"], ["a", "d"], ["b", "c"], ["b", "d"], ["e", "g"], ["f", "g"]]


def test_a_group_is_a_vertex_only_if_an_edge_ends_at_it():
    inner = '<node id="{0}"><graph><node id="{0}1"/></graph></node>'
    text = f'<graphml><graph>{inner.format("g")}{inner.format("h")}<edge source="g" target="h1"/></graph></graphml>'
    graph = parse_graph(text)
    assert list(graph) == ["g", "g1", "h1"]
    assert "1 group" in notes(graph)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("p tw 3 2\n0 1\n1 2", [["0", "1"], ["1", "2"]]),
        ("p edge 3 2\ne Ann Bob\ne Bob Cy", [["Ann", "Bob"], ["Bob", "Cy"]]),
        ("p sp 3 2\na 1 2 7\na 2 3 9", [["1", "2"], ["2", "3"]]),
        ("3 2\n1\n0 2\n1", [["0", "1"], ["1", "2"]]),
        ("*vertices 3 1\n*matrix\n1 1", [["1", "2"], ["1", "3"]]),
        ("%%MatrixMarket matrix coordinate pattern general\n1 2 2\n1 1\n1 2", [["1", "2"], ["1", "3"]]),
        ("%%MatrixMarket matrix coordinate complex hermitian\n2 2 1\n2 1 0.5 1", [["1", "2"]]),
        ("%%MatrixMarket matrix array real symmetric\n3 3\n1\n0\n4\n1\n5\n1", [["1", "3"], ["2", "3"]]),
        ("%%MatrixMarket matrix array real skew-symmetric\n3 3\n4\n0\n5", [["1", "2"], ["2", "3"]]),
        ("%%MatrixMarket matrix array real general\n2 2\n1\n0\n4\n1", [["1", "2"]]),
        ("%MatrixMarket matrix coordinate pattern symmetric\n2 2 1\n2 1", [["1", "2"]]),
        ('{"nodes": [{"name": "a"}, {"name": "b"}], "links": [{"source": "a", "target": "b"}]}', [["a", "b"]]),
        ('{"nodes": [{"id": "a"}, {"id": "b"}], "links": [{"source": 0, "target": 1}]}', [["a", "b"]]),
        ('{"nodes": [{"id": 1}, {"id": 2}, {"id": 0}], "links": [{"source": 0, "target": 1}]}', [["0", "1"]]),
        ('[{"source": {"id": "a"}, "target": {"id": "b"}}]', [["a", "b"]]),
        ("{'nodes': [{'id': 'a'}, {'id': 'b'}], 'directed': False, 'edges': [{'source': 'a', 'target': 'b'}]}",
         [["a", "b"]]),
    ],
)  # fmt: skip
def test_a_dialect_gives_the_edges_that_it_means(text, expected):
    assert edges(parse_graph(text)) == expected


@pytest.mark.parametrize(
    ("text", "note"),
    [
        ("p tw 3 5\n1 2", "edges is 5, but the file has 1"),
        ("p tw 3 1\n0 1", "from 0"),
        ("%%MatrixMarket matrix coordinate pattern symmetric\n3 3 4\n2 1", "entries is 4, but the file has 1"),
        ("%%MatrixMarket matrix coordinate real symmetric\n3 3 1\n2 1 0", "1 stored zero"),
        ('<graphml><graph><node id="a"/><edge source="a" target="b"/></graph></graphml>', "Added “b”"),
        ('<graphml><graph><node id="a"/><hyperedge/></graph></graphml>', "1 hyperedge"),
        ("graph [ node [ id 1 ] node [ id 1 ] ]", "share an id"),
        ("digraph { a -> b }", "directions"),
    ],
)
def test_what_is_dropped_or_guessed_is_said(text, note):
    assert note in notes(parse_graph(text))


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("p tw 3 2\n1 2\n2 9", "Line 3: there is no vertex 9"),
        ("p tw 3 2\n0 1\n2 3", "both 0 and 3"),
        ("p tw 3 2\n1 2\n2", "Line 3: expected a whole number"),
        ("p edge 3 2\ne 1 2\nq 2 3", "Line 3.*“q”"),
        ("p cnf 3 2\n1 2 0", "formula"),
        ("%%MatrixMarket matrix array real general\n2 2\n1\n0", "cut short"),
        ("%%MatrixMarket matrix coordinate pattern general\n2 3 1\n3 1", "Line 3.*outside"),
        ("<graphml>\n<graph>\n<node/></graph></graphml>", "Line 3: <node> has no id"),
        ("<graphml><graph><node id='a'/><edge source='a'", "XML is broken"),
        ("<svg><g/></svg>", "neither GraphML nor GEXF"),
        ("<!DOCTYPE html><html><body></body></html>", "web page"),
        ("graph [\nnode [ id 1 ]\nedge [ source 1 ] ]", "Line 3.*no target"),
        ("graph [ node [ id 1", "cut short"),
        ("graph {\na -- ;\n}", "Line 2: DOT needs a name"),
        ('graph { a -- "b }', "quote never closes"),
        ("graph { a -- b", "end of the file"),
        ('{"nodes": [], \n"links": [{"source": 1}]}', "Edge 1"),
        ('{"nodes": [\n{"id": 1', "Line 2: the JSON"),
        ('{"version": 3}', "no “nodes” or “edges”"),
        ("network n { }\nvariable a { type", "cut short"),
        (">>graph6<<D?", "5 vertices has 2 characters"),
        ("*Vertices 2\n*Edges\n1 3", "Line 3: there is no vertex 3"),
    ],
)
def test_a_refusal_names_its_cause(text, cause):
    with pytest.raises(InputError, match=cause):
        parse_graph(text)


@pytest.mark.parametrize(
    "doctype",
    [
        '<!DOCTYPE graphml [<!ENTITY x "inner">]>',
        '<!DOCTYPE graphml [<!ENTITY x SYSTEM "{uri}">]>',
        '<!DOCTYPE graphml [<!ENTITY % p SYSTEM "{uri}"> %p;]>',
        '<!DOCTYPE graphml SYSTEM "{uri}">',
    ],
)
def test_xml_entities_are_refused_and_never_expanded(doctype, tmp_path):
    (tmp_path / "x.dtd").write_text('<!ENTITY x "inner">')
    with pytest.raises(InputError, match="entities"):
        parse_graph(
            doctype.format(uri=(tmp_path / "x.dtd").as_uri()) + '<graphml><graph><node id="a&x;"/></graph></graphml>'
        )


def test_an_external_dtd_is_not_read(tmp_path):
    (tmp_path / "x.dtd").write_text('<!ATTLIST graph edgedefault CDATA "directed">')
    doctype = f'<!DOCTYPE graphml SYSTEM "{(tmp_path / "x.dtd").as_uri()}">'
    graph = parse_graph(doctype + '<graphml><graph><edge source="a" target="b"/></graph></graphml>')
    assert (edges(graph), graph.graph["notes"]) == ([["a", "b"]], [])


WEIGHED = {
    "graphml": '<graphml><key id="w" for="edge" attr.name="weight"/><graph><node id="a"/><node id="b"/>'
    '<edge source="a" target="b"><data key="w">%s</data></edge></graph></graphml>',
    "graphml default": '<graphml><key id="w" for="edge" attr.name="weight"><default>%s</default></key>'
    '<graph><edge source="a" target="b"/></graph></graphml>',
    "gexf": '<gexf><graph><nodes><node id="a"/><node id="b"/></nodes>'
    '<edges><edge source="a" target="b" weight="%s"/></edges></graph></gexf>',
    "gml": 'graph [ node [ id "a" ] node [ id "b" ] edge [ source "a" target "b" weight "%s" ] ]',
    "dot": 'graph { a -- b [weight="%s"] }',
    "json links": '{"links": [{"source": "a", "target": "b", "weight": "%s"}]}',
    "json triples": '{"edges": [["a", "b", "%s"]]}',
    "python pairs": "[('a', 'b', {'weight': '%s'})]",
    "python dictionary": "{'a': {'b': {'weight': '%s'}}, 'b': {'a': {}}}",
    "edge list": "a b {'weight': '%s'}\n",
}


@pytest.mark.parametrize("text", WEIGHED.values(), ids=WEIGHED)
@pytest.mark.parametrize(("weight", "length", "noted"), [("2.5", 2.5, False), ("heavy", None, True), ("", None, False)])
def test_a_weight_that_is_no_number_is_dropped_with_a_note(text, weight, length, noted):
    graph = parse_graph((text % weight).encode())
    assert list(graph.edges(data="length")) == [("a", "b", length)]
    assert any("weight is not a number" in note for note in graph.graph["notes"]) == noted
