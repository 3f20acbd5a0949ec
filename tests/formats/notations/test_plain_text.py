"""Typed text and tables, where the format has to be guessed."""

import pickle

import pytest

from mintri_viz.core.errors import InputError
from mintri_viz.formats import FORMATS, AmbiguousInput, parse_graph


def edges(graph):
    return sorted(map(sorted, graph.edges))


def cycle(*names):
    return sorted(sorted(pair) for pair in zip(names, names[1:] + names[:1], strict=True))


SQUARES = [
    "a-b, b-c, c-d, d-a",
    "a-b,b-c,c-d,d-a,",
    "a - b; b - c; c - d; d - a.",
    "a-b b-c c-d d-a",
    "a-b-c-d-a",
    "a–b, b–c, c—d, d - a",
    "a -> b\nb -> c\nc -> d\nd -> a",
    "a--b;\nb--c;\nc--d;\nd--a;",
    "a-b, b-c\nc-d, d-a",
    "a-b, b-c,\nc-d,\nd-a",
    "a-b\nb-c\nc-d\nd-a",
    "My graph\na-b\nb-c\nc-d\nd-a",
    "Edges:\na-b, b-c, c-d, d-a",
    "Edges: a-b, b-c, c-d, d-a",
    "Vertices: a, b, c, d\nEdges: a-b, b-c, c-d, d-a",
    "{a-b, b-c, c-d, d-a}",
    "a-b\tb-c\tc-d\td-a",
    "ab, bc, cd, da",
    "E = {ab, bc, cd, da}",
    "a b, b c, c d, d a",
    "a,b; b,c; c,d; d,a",
    "a,b b,c c,d d,a",
    "[('a', 'b'), ('b', 'c'), ('c', 'd'), ('d', 'a')]",
    '[["a", "b"], ["b", "c"], ["c", "d"], ["d", "a"]]',
    "(a,b) (b,c) (c,d) (d,a)",
    "(a, b)\n(b, c)\n(c, d)\n(d, a)",
    "G = (V, E)\nV = {a, b, c, d}\nE = {{a, b}, {b, c}, {c, d}, {d, a}}",
    "edges = [\n  ('a', 'b'),  # first\n  ('b', 'c'),\n  ('c', 'd'),\n  ('d', 'a'),\n]",
    "import networkx as nx\nG = nx.Graph()\nG.add_edges_from([('a','b'), ('b','c'), ('c','d')])\nG.add_edge('d', 'a')",
    "a b\nb c\nc d\nd a",
    "a b;\nb c;\nc d;\nd a;",
    "a\tb\nb c\n  c   d \nd\t\ta\n",
    "a b {}\nb c {}\nc d {}\nd a {}",
    "# Nodes: 4 Edges: 4\n# FromNodeId\tToNodeId\na\tb\nb\tc\nc\td\nd\ta",
    "a b # the first\n// more\nb c\n% and more\nc d\nd a",
    "Week 3 exercise\na b\nb c\nc d\nd a",
    "Roads from A to B\n\na b\nb c\nc d\nd a",
    "source target\na b\nb c\nc d\nd a",
    "a likes b\nb likes c\nc knows d\nd likes a",
    "a,b\nb,c\nc,d\nd,a",
    "a,b,\nb,c,\nc,d,\nd,a,",
    "a;b\nb;c\nc;d\nd;a",
    "'a', 'b'\n'b', 'c'\n'c', 'd'\n'd', 'a'",
    '"","from","to"\n"1","a","b"\n"2","b","c"\n"3","c","d"\n"4","d","a"',
    ",0,1\n0,a,b\n1,b,c\n2,c,d\n3,d,a",
    "Id,Type,Target,Source\n0,U,b,a\n1,U,c,b\n2,U,d,c\n3,U,a,d",
    "Lender,Borrower\na,b\nb,c\nc,d\nd,a",
    "u,v\na,b\nb,c\nc,d\nd,a",
    "Node 1;Node 2\na;b\nb;c\nc;d\nd;a",
    "Week 3: friends, in pairs\nfrom;to\na;b\nb;c\nc;d\nd;a",
    "Friends\nfrom,to\na,b\nb,c\nc,d\nd,a",
    "Exported,2024-05-01\n\nfrom,to\na,b\nb,c\nc,d\nd,a",
    ",,,\n,,from,to\n,,a,b\n,,b,c\n,,c,d\n,,d,a",
    "from,to\na,b\nb,c\nfrom,to\nc,d\nd,a",
    "| from | to |\n|---|---|\n| a | b |\n| b | c |\n| c | d |\n| d | a |",
    "ego,alter,tie\na,b,1\na,c,0\na,d,1\nb,c,1\nb,d,0\nc,d,1",
    "ego,alter,tie\na,b,TRUE\na,c,FALSE\na,d,TRUE\nb,c,TRUE\nc,d,TRUE",
    "a: b d\nb: a c\nc: b, d\nd: a c",
    "a:b,d\nb:c\nc:d\nd:",
    "a: b d; b: c; c: d",
    "Adjacency list:\na: [b, d]\nb: [c]\nc: [d]\nd: []",
    "a -> b, d\nb -> c\nc -> d",
    "a b d\nb c\nc d\nd",
    "a b d\nb a c\nc b d\nd a c",
    "a,b,d\nb,c\nc,d",
    "{'a': ['b', 'd'], 'b': {'c'}, 'c': ('d',), 'd': set()}",
    'graph = {\n "a": ["b", "d"],\n "c": ["b", "d"],\n}',
    '{"a": ["b", "d"], "c": ["b", "d"]}',
    "{'a': {'b': {}, 'd': {}}, 'c': {'b': {}, 'd': {}}}",
    ",a,b,c,d\na,,1,,1\nb,1,,1,\nc,,1,,1\nd,1,,1,",
    "name;a;b;c;d\na;-;x;;x\nb;;-;x;\nc;;;-;x\nd;;;;-",
    "Who meets whom,,,,\n,,,,\n,a,b,c,d\nd,1,0,1,0\na,0,1,0,1\nb,1,0,1,0\nc,0,1,0,1",
    "  a b c d\na 0 1 0 1\nb 1 0 1 0\nc 0 1 0 1\nd 1 0 1 0",
    "\ta\tb\tc\td\na\t\t1\t\t1\nb\t1\t\t1\t\nc\t\t1\t\t1\nd\t1\t\t1\t",
    '"a","b","c","d"\n"a",0,1,0,1\n"b",1,0,1,0\n"c",0,1,0,1\n"d",1,0,1,0',
    "a,b,c,d\n0,1,0,1\n1,0,1,0\n0,1,0,1\n1,0,1,0",
    "a 0 1 0 1\nb 1 0 1 0\nc 0 1 0 1\nd 1 0 1 0",
]


@pytest.mark.parametrize("text", SQUARES)
def test_a_square_is_a_square_however_it_is_typed(text):
    graph = parse_graph(text)
    assert (sorted(graph), edges(graph)) == (list("abcd"), cycle(*"abcd"))


@pytest.mark.parametrize(
    "text",
    [
        "1 2\n2 3\n3 4\n4 1",
        "1-2, 2-3, 3-4, 4-1",
        "1 2, 2 3, 3 4, 4 1",
        "[(1, 2), (2, 3), (3, 4), (4, 1)]",
        "[[1, 2], [2, 3], [3, 4], [4, 1]]",
        "{{1,2},{2,3},{3,4},{4,1}}",
        "{1: [2, 4], 3: [2, 4]}",
        "1: 2 4\n3: 2 4",
        "1 2 4\n2 3\n3 4\n4",
        "i j\n1 2\n2 3\n3 4\n4 1",
        "1 2 1\n2 3 1\n3 4 1\n4 1 1",
        "1 2 3\n2 3 4\n3 4 1\n4 1 2",
        "1 2 5 1700000000\n2 3 1 1700000001\n3 4 2 1700000002\n4 1 7 1700000003",
        "4 4\n1 2\n2 3\n3 4\n4 1",
        "4\n4\n1 2\n2 3\n3 4\n4 1",
        "4\n1 2\n2 3\n3 4\n4 1",
        "4 4\n2 4\n1 3\n2 4\n1 3",
        "4 4 011\n7 2 5 4 5\n7 1 5 3 5\n% a comment\n7 2 5 4 5\n7 1 5 3 5",
        "0 1 0 1\n1 0 1 0\n0 1 0 1\n1 0 1 0",
        "4\n0 1 0 1\n1 0 1 0\n0 1 0 1\n1 0 1 0",
        "0101\n1010\n0101\n1010",
        "0;2,5;0;1\n2,5;0;3;0\n0;3;0;1\n1;0;1;0",
        "[[0. 1. 0. 1.]\n [1. 0. 1. 0.]\n [0. 1. 0. 1.]\n [1. 0. 1. 0.]]",
        "A = [0 1 0 1; 1 0 1 0; 0 1 0 1; 1 0 1 0];",
        ",1,2,3,4\n1,0,1,0,1\n2,1,0,1,0\n3,0,1,0,1\n4,1,0,1,0",
    ],
)
def test_a_square_of_numbers_is_a_square_in_every_layout(text):
    graph = parse_graph(text)
    assert (sorted(graph), edges(graph)) == (list("1234"), cycle(*"1234"))


@pytest.mark.parametrize(
    "names",
    [
        ("x-1", "x-2", "x-3", "x-4"),
        ("Jean-Luc", "Marie", "Anne-Sophie", "Paul"),
        ("Marie", "Jean-Luc", "Paul", "Anne-Sophie"),
        ("GO:0001", "GO:0002", "GO:0003", "GO:0004"),
        ("http://a.example/x", "http://b.example", "http://c.example", "http://d.example"),
        ("007", "7", "7.0", "07"),
        ("-1", "-2", "1", "2"),
        ("NA", "None", "nan", "null"),
        ("p", "c", "e", "n"),
        ("u", "v", "w", "x"),
        ("source", "a", "target", "b"),
        ("start", "end", "a", "b"),
        ("O'Neil", "D'Arcy", "Zoë", "北京"),
        ("C#", "F#", "50%", "A&B"),
        ("f(x)", "g(x)", "h(x)", "k(x)"),
    ],
)
@pytest.mark.parametrize("delimiter", [" ", ",", "\t", ";"])
def test_names_in_an_edge_list_stay_as_they_are(names, delimiter):
    text = "\n".join(a + delimiter + b for a, b in zip(names, names[1:] + names[:1], strict=True))
    graph = parse_graph(text)
    assert (list(graph), edges(graph)) == (list(names), cycle(*names))


@pytest.mark.parametrize(
    "text",
    [
        "New York-Los Angeles, Los Angeles-Rome, Rome-New York",
        "New York - Los Angeles\nLos Angeles - Rome\nRome - New York",
        '"New York" "Los Angeles"\n"Los Angeles" Rome\nRome "New York"',
        "New York,Los Angeles\nLos Angeles,Rome\nRome,New York",
        "New York\tLos Angeles\nLos Angeles\tRome\nRome\tNew York",
        "New York: Los Angeles, Rome\nRome: Los Angeles",
        "(New York, Los Angeles), (Los Angeles, Rome), (Rome, New York)",
    ],
)
def test_names_may_hold_spaces(text):
    assert edges(parse_graph(text)) == cycle("New York", "Los Angeles", "Rome")


@pytest.mark.parametrize(
    "text",
    [
        "a-b:1.5, b-c:2",
        "a-b 1.5, b-c 2",
        "a-b 1,5\nb-c 2",
        "a-b: 1.5\nb-c: 2",
        "a - b (1.5); b - c (2)",
        "a-b = 1.5, b-c = 2",
        "a -> b 1.5\nb -> c 2",
        "a b 1.5\nb c 2",
        "a b 1,5\nb c 2",
        "a;b;1,5\nb;c;2",
        'a,b,"1,5"\nb,c,2',
        "a b {'weight': 1.5}\nb c {'colour': 7, 'weight': 2}",
        "from,to,year,Distance (km)\na,b,1999,1.5\nb,c,2001,2",
        "[('a', 'b', 1.5), ('b', 'c', {'weight': 2})]",
        "{('a', 'b'): 1.5, ('b', 'c'): 2}",
        "a: b(1.5)\nb: c (2)",
        "{'a': {'b': 1.5}, 'b': [('c', 2)]}",
        ",a,b,c\na,0,1.5,0\nb,1.5,0,2\nc,0,2,0",
    ],
)
def test_a_weight_becomes_a_length(text):
    assert list(parse_graph(text).edges(data="length")) == [("a", "b", 1.5), ("b", "c", 2)]


@pytest.mark.parametrize(
    "text",
    [
        "a-b, b-c, z",
        "z\na-b\nb-c",
        "a b\nz\nb c",
        "z\na,b\nb,c",
        "from,to\na,b\nb,c\nz,",
        "a,b,1\nb,c,1\na,z,0",
        "a: b\nb: c\nz:",
        "V = {a, b, c, z}, E = {(a, b), (b, c)}",
        ",a,b,c,z\na,,1,,\nb,1,,1,\nc,,1,,\nz,,,,",
    ],
)
def test_an_isolated_vertex_is_kept(text):
    graph = parse_graph(text)
    assert (sorted(graph), edges(graph)) == (list("abcz"), [["a", "b"], ["b", "c"]])


@pytest.mark.parametrize(
    ("text", "note"),
    [
        ("a a\na b", "1 loop"),
        ("a b\nb a\nb c", "1 repeated or reversed edge"),
        ("a->b, b->c", "directions"),
        ("from,to\na,b", "header"),
        ("Week 3,,\nfrom,to,\na,b,", "title “Week 3”"),
        ("a,b,red\nb,c,blue\na,c,red", "Skipped column 3"),
        ("a,b,1\nb,c,0", "1 row with 0"),
        ("a b 2\nb a 3", "several weights"),
        ("from,to,weight\na,b,2\nb,c,heavy", "1 edge without a length"),
        ("a;b;1,5", "decimal comma"),
        ("# Nodes: 3 Edges: 5\n1 2\n2 3", "edges is 5, but the file has 2"),
        ("Ann,Bob\nann,Cy\nBob,Cy", "letter case"),
        ("a b\n#b c\nc d", "1 line starting with"),
        ("a: b c\nb: a", "1 edge that the file gives in one direction only"),
        (",x,y,z\na,1,0,1\nb,0,1,1", "bipartite"),
        (",a,b,c\na,0,1,0\nb,1,0,1\ncc,0,1,0", "“c” and “cc”"),
    ],
)
def test_what_is_dropped_or_guessed_is_said(text, note):
    assert note in " ".join(parse_graph(text).graph["notes"])


@pytest.mark.parametrize("text", ["a-b, b-c", "a b\nb c", "1 2\n2 3", "a: b\nb: a", "0 1 1\n1 0 1\n1 1 0"])
def test_a_clean_file_needs_no_note(text):
    assert parse_graph(text).graph["notes"] == []


@pytest.mark.parametrize(
    ("text", "readings"),
    [
        ("Lender,Borrower\nAnn,Bob\nBob,Cy\nCy,Ann", [(3, 3), (5, 4)]),
        ("3 2\n1 2\n1 3", [(3, 2), (3, 3)]),
        ("1 2 3\n2 4 5\n3 6", [(6, 5), (5, 3)]),
        ("1 2 4\n2 1 3\n3 2 4\n4 1 3", [(4, 4), (4, 3)]),
        ("0 2 5\n3 0 1\n4 6 0", [(3, 3), (5, 3)]),
    ],
)
def test_an_ambiguous_file_asks_and_each_offer_reads(text, readings):
    with pytest.raises(AmbiguousInput) as question:
        parse_graph(text)
    copy = pickle.loads(pickle.dumps(question.value))
    assert str(copy) == str(question.value)
    assert {*copy.formats} <= FORMATS.keys()
    graphs = [parse_graph(text, format=format) for format in copy.formats]
    assert [(len(graph), graph.number_of_edges()) for graph in graphs] == readings


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (" \n\n", "empty"),
        ("# only a comment", "no graph"),
        ("a-b, b-", "lacks a name"),
        ('from,to\na,"b\nb,c', "Line 2: a quote"),
        ("from,to\na,b\nLee, Ann,b", "Line 3.*quotes"),
        ("a,b\nb,c\nc,d\nd a", "Line 4"),
        ("[(1, 2), (2, 3), (3", "expected a pair"),
        ("0 1 0 1\n1 0 1 0\n0 1 0 1", "3 rows and 4 columns"),
        (",a,b,c\na,0,1,0\nb,1,0,oops\nc,0,1,0", "Line 3: “oops”"),
        (",a,a,b\na,0,1,0\na,1,0,1\nb,0,1,0", "“a” twice"),
        ("Id,Label\n1,Ann\n2,Bob", "table of vertices"),
        ("6 7\n2 3 4 5 6\n1 3\n1 2 4", "cut short"),
        ("s td 1 2 2\nb 1 1 2", "decomposition"),
    ],
)
def test_a_refusal_names_its_cause(text, cause):
    with pytest.raises(InputError, match=cause):
        parse_graph(text)


def test_hashtags_are_names_and_not_comments():
    assert edges(parse_graph("#cats,#dogs\n#dogs,#owls\n#owls,#cats")) == cycle("#cats", "#dogs", "#owls")


def test_the_two_sides_of_a_konect_file_stay_apart():
    assert edges(parse_graph("% bip unweighted\n1 1\n1 2\n")) == [["L1", "R1"], ["L1", "R2"]]


def test_a_grid_graph_printed_by_networkx_keeps_its_vertices():
    assert edges(parse_graph("[((0, 0), (0, 1)), ((0, 0), (1, 0))]")) == [["(0, 0)", "(0, 1)"], ["(0, 0)", "(1, 0)"]]


def test_a_fault_far_down_a_long_file_is_named_by_its_line():
    rows = [f"{i % 900 + 1} {i % 700 + 1}" for i in range(30_000)]
    rows[25_000] = "1 901"
    with pytest.raises(InputError, match="Line 25002:"):
        parse_graph("p tw 900 30000\n" + "\n".join(rows))
