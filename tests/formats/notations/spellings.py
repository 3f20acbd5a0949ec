"""Random graphs as people type them and programs print them. Nothing here uses the readers."""

import json
import random
from dataclasses import dataclass
from itertools import combinations

WORDS = ["Ann", "Bob", "Cy", "Dee", "Eve", "Fay", "Gus", "Hal", "Ivy", "Jo", "Kim", "Lou"]
NAMES = {
    "letters": list("abcdefghijkl"),
    "capitals": list("ABCDEFGHIJKL"),
    "late letters": list("nopqrstuvwxy"),
    "from 1": [str(n) for n in range(1, 13)],
    "from 0": [str(n) for n in range(12)],
    "indexed": [f"v{n}" for n in range(1, 13)],
    "words": WORDS,
    "accents": ["Zoë", "José", "北京", "Łódź", "O'Neil", "Ørsted", "C#", "A&B", "Müller", "αβ", "x_1", "St.Ives"],
    "hyphens": ["Jean-Luc", "Marie", "Anne-Sophie", "Paul", "CS-101", "CS-102", "Li", "x-ray", *WORDS[:4]],
    "spaces": ["New York", "Rome", "Los Angeles", "San Jose", "Oslo", "La Paz", "Cape Town", *WORDS[:5]],
}
ONE_WORD = [kind for kind in NAMES if kind != "spaces"]
NO_HYPHEN = [kind for kind in NAMES if kind != "hyphens"]
SIMPLE = [kind for kind in ONE_WORD if kind != "hyphens"]
SHORT = ["letters", "capitals", "late letters", "indexed"]
WEIGHTS = [("2", "3", "7", "12"), ("-1", "4", "-2.5"), ("0.5", "1.25"), ("1e-05", "2.5e+03"), ("1",), ("-1",)]


@dataclass
class Case:
    text: str
    vertices: set
    edges: set


class Sample:
    """A graph with a cycle and no isolated vertex, as an exercise has."""

    def __init__(self, chance, kinds):
        self.chance, self.pick = chance, chance.choice
        self.kind = chance.choice(kinds)
        self.names = NAMES[self.kind][: chance.randint(4, 12)]
        density = chance.choice([0.1, 0.3, 0.6])
        shuffled = chance.sample(self.names, len(self.names))
        tree = {frozenset((v, chance.choice(shuffled[:i]))) for i, v in enumerate(shuffled) if i}
        pairs = list(combinations(self.names, 2))
        tree.add(frozenset(chance.choice([pair for pair in pairs if frozenset(pair) not in tree])))
        self.edges = [pair for pair in pairs if frozenset(pair) in tree or chance.random() < density]
        if chance.random() < 0.5:
            self.edges = [tuple(chance.sample(pair, 2)) for pair in chance.sample(self.edges, len(self.edges))]
        weights = chance.choice(WEIGHTS)
        self.weight = {frozenset(pair): chance.choice(weights) for pair in self.edges}

    def near(self, vertex, both_ways=True):
        later = self.names if both_ways else self.names[self.names.index(vertex) :]
        return [other for other in later if frozenset((vertex, other)) in self.weight]

    def literal(self, name):
        return name if name.isdigit() else repr(name)

    def case(self, text, names=None):
        called = dict(zip(self.names, names or self.names, strict=True))
        text = self.pick(["", "", "", "\n"]) + text + self.pick(["", "\n", "\n\n"])
        return Case(text, {*called.values()}, {frozenset(map(called.get, pair)) for pair in self.edges})

    def numbered(self, text, first=1):
        return self.case(text, [str(n + first) for n in range(len(self.names))])

    def cells(self, yes="1", no="0", diagonal=None):
        def cell(a, b):
            if a == b:
                return no if diagonal is None else diagonal(a)
            return (yes or self.weight[frozenset((a, b))]) if frozenset((a, b)) in self.weight else no

        return [[cell(a, b) for b in self.names] for a in self.names]

    def number_cells(self):
        laplacian = self.cells("-1", "0", lambda vertex: str(len(self.near(vertex))))
        return self.pick([self.cells(), self.cells(), self.cells(""), self.cells("1.0", "0.0"), laplacian])


def typed(chance):
    link = chance.choice(["-", "-", " - ", "--", " -- ", "–", " — ", "->", " -> ", " <-> ", " → "])
    g = Sample(chance, NO_HYPHEN if link == "-" else list(NAMES))
    after = g.pick(["", "", "", ": {}", " {}", " ({})", " = {}", " [weight={}]"])
    items = [f"{a}{link}{b}" + after.format(g.weight[frozenset((a, b))]) for a, b in g.edges]
    parting = g.pick([", ", ",", "; ", "\n", ",\n", ";\n", *([" "] if g.kind != "spaces" and not after else [])])
    if parting == "\n" and chance.random() < 0.3:
        bullet = g.pick(["- ", "* ", "{}. "])
        return g.case("\n".join(bullet.format(n) + item for n, item in enumerate(items, 1)))
    wrapper = g.pick(["%s", "%s", "%s.", "E = {%s}", "E = {%s};", "(%s)", "[%s]", "Edges: %s", "Week 3 graph\n%s"])
    wrapper = g.pick([wrapper] * 6 + ['Graph[{%s}, VertexLabels -> "Name"]', "g <- graph_from_literal(%s)"])
    return g.case(wrapper % parting.join(items))


def sets(chance):
    pair = chance.choice(["{%s, %s}", "(%s,%s)", "{%s,%s}", "%s%s", "%s-%s"])
    g = Sample(chance, SHORT if pair == "%s%s" else SIMPLE if "-" in pair else list(NAMES))
    vertices, edges = ", ".join(g.names), g.pick([", ", ","]).join(pair % edge for edge in g.edges)
    if g.kind in (*SHORT, "from 1") and len(g.names) > 4 and chance.random() < 0.3:
        vertices = f"{g.names[0]}, {g.names[1]}, {g.pick(['…', '...'])}, {g.names[-1]}"
    frame = g.pick(
        [
            *("V = {%s}, E = {%s}", "V = {%s} and E = {%s}.", "V(G) = {%s}\nE(G) = {%s}", "G = ({%s}, {%s})"),
            *("G = (V, E)\nV = {%s};\nE = {%s};", "Let G = (V, E) be the graph with V = {%s} and E = {%s}."),
            *("Vertices: %s\nEdges: %s", "V={%s} E={%s}"),
        ]
    )
    text = frame % (vertices, edges)
    if g.kind != "accents" and chance.random() < 0.3:
        text = text.replace("{", "\\{").replace("}", "\\}").replace("…", "\\ldots").replace(" and ", "\\text{ and }")
        text = g.pick(["$%s$", "\\[ %s \\]", "%s"]) % text
    return g.case(text)


def code(chance):
    g = Sample(chance, list(NAMES))
    pair = g.pick(["(%s, %s)", "(%s,%s)", "[%s, %s]", "(%s, %s, {w})", "(%s, %s, {{'weight': {w}}})", "{{%s, %s}}"])
    items = [pair.format(w=g.weight[frozenset(edge)]) % tuple(map(g.literal, edge)) for edge in g.edges]
    if pair.startswith("(") and chance.random() < 0.2:
        return g.case("G = nx.Graph()\n" + "\n".join(f"G.add_edge{item}" for item in items))
    wrapper = g.pick(
        [
            *("[%s]", "edges = [%s]", "G = nx.Graph([%s])", "EdgeView([%s])", "const edges = [%s];", "%s"),
            "import networkx as nx\nG = nx.Graph()\nG.add_edges_from([\n    %s,\n])\nnx.draw(G, with_labels=True)",
            "my_edges = [%s]\nG = nx.Graph(my_edges)",
        ]
    )
    return g.case(wrapper % g.pick([", ", ",\n    "]).join(items))


def loose_pairs(chance):
    g = Sample(chance, ["from 1", "from 0", "letters", "words", "indexed"])
    inside, between = g.pick([(" ", ", "), (" ", "; "), (",", "; "), (",", " "), (", ", "; ")])
    wrapper = g.pick(["%s", "edges = [%s];", "E = {%s}"])
    return g.case(wrapper % between.join(a + inside + b for a, b in g.edges))


def neighbour_lines(chance):
    line, parting = chance.choice(
        [
            *(("%s: %s", " "), ("%s: %s", ", "), ("%s : %s", ","), ("%s: [%s]", ", "), ("%s -> %s", ", ")),
            *(("%s - %s", ", "), ("N(%s) = {%s}", ", "), ("Adj[%s] = [%s]", ", "), ("%s → %s", " ")),
            *(("%s: %s -> NULL", " -> "), ("%s -> %s -> nil", " -> "), ("%s -> %s", " -> "), ("%s = {%s}", ", ")),
            ("$\\Gamma(%s) = \\{%s\\}$", ", "),
        ]
    )
    g = Sample(chance, SHORT if "$" in line else ONE_WORD if parting == " " else list(NAMES))
    both = ":" not in line or "->" in line or chance.random() < 0.7
    lines = [line % (vertex, parting.join(g.near(vertex, both))) for vertex in g.names]
    return g.case(g.pick(["", "", "Adjacency list:\n", "# my graph\n"]) + "\n".join(lines))


def dictionaries(chance):
    g = Sample(chance, list(NAMES))
    key = int if g.kind.startswith("from") else str
    rows = [[int(cell) for cell in row] for row in g.cells()]
    value = g.pick(
        [
            lambda v: [*map(key, g.near(v))],
            lambda v: [*map(key, g.near(v, False))],
            lambda v: {key(u): {} for u in g.near(v)},
            lambda v: {key(u): float(g.weight[frozenset((u, v))]) for u in g.near(v)},
            lambda v: [(key(u), 2.5) for u in g.near(v)],
            lambda v: rows[g.names.index(v)],
            lambda v: dict(zip(map(key, g.names), rows[g.names.index(v)], strict=True)),
        ]
    )
    lists = {key(vertex): value(vertex) for vertex in g.names}
    if chance.random() < 0.1:
        return g.numbered(f"graph = {[[g.names.index(u) for u in g.near(v)] for v in g.names]}", 0)
    return g.case(g.pick([json.dumps(lists), json.dumps(lists, indent=1), str(lists), f"G = nx.Graph({lists})"]))


def table(g, rows, delimiter):
    quotes = delimiter in ",;" and g.chance.random() < 0.2
    if delimiter == "|":
        lines = [f"| {' | '.join(row)} |" for row in rows]
        return "\n".join([lines[0], "|---" * len(rows[0]) + "|", *lines[1:]])
    if delimiter == " " and g.chance.random() < 0.3:
        delimiter = "   "
    if delimiter == "," and not quotes and g.chance.random() < 0.2:
        delimiter = ", "
    return "\n".join(delimiter.join(f'"{cell}"' if quotes else cell for cell in row) for row in rows)


def edge_table(chance):
    delimiter = chance.choice(" \t,;,")
    g = Sample(chance, ONE_WORD if delimiter == " " else list(NAMES))
    ends = g.pick([None, None, None, ("source", "target"), ("From", "To"), ("node1", "node2"), ("Lender", "Borrower")])
    extras = {
        "weight": lambda edge: g.weight[frozenset(edge)],
        "relation": lambda _: g.pick(["co-author", "friend"]),
        "key": lambda _: "0",
        "Directed": lambda _: "false",
    }
    extra = g.pick([None, None, "weight", "weight", "relation", *(["key", "Directed"] if ends else [])])
    rows = [[*edge, *([extras[extra](edge)] if extra else [])] for edge in g.edges]
    if ends:
        rows.insert(0, [*ends, *([extra] if extra else [])])
        if delimiter != " " and chance.random() < 0.3:
            rows = [[str(n) if n else g.pick(["", "id", "Edge"]), *row] for n, row in enumerate(rows)]
        delimiter = g.pick([delimiter] * 9 + ["|"])
    return g.case(g.pick(["", "", "", "# exported\n", "Week 3 exercise\n\n"]) + table(g, rows, delimiter))


def counted_table(chance):
    g = Sample(chance, ["from 1", "from 0"])
    top = g.pick(["{} {}", "{}\n{}", "{}"]).format(len(g.names), len(g.edges))
    return g.case("\n".join([top, *map(" ".join, g.edges)]))


def neighbour_table(chance):
    delimiter = chance.choice(" \t,;")
    g = Sample(chance, ONE_WORD if delimiter == " " else list(NAMES))
    both = chance.random() < 0.7
    rows = [[vertex, *g.near(vertex, both)] for vertex in g.names]
    if delimiter != " " and chance.random() < 0.5:
        rows.insert(0, g.pick([["Town", "Neighbours"], ["vertex", "adjacent to"], ["Name", "Friends"]]))
        rows = [row + [""] * (max(map(len, rows)) - len(row)) for row in rows]
    return g.case(table(g, rows, delimiter))


def matrix_table(chance):
    delimiter = chance.choice(" \t,;")
    g = Sample(chance, ONE_WORD if delimiter == " " else list(NAMES))
    frame = g.pick(["both", "both", "above", "beside", "none", "R", "pandas"])
    marks = [("Y", "N"), ("TRUE", "FALSE"), ("yes", "no"), ("x", "-"), *([("1", "")] if delimiter != " " else [])]
    cells = g.cells(*g.pick(marks)) if frame == "both" and chance.random() < 0.5 else g.number_cells()
    places = [str(n + 1) for n in range(len(cells))]
    above = {"R": [f"V{n}" for n in places], "beside": None, "none": None}.get(frame, g.names)
    beside = {"R": places, "pandas": [str(n) for n in range(len(cells))], "above": None, "none": None}.get(
        frame, g.names
    )
    rows = [[name, *row] for name, row in zip(beside, cells, strict=True)] if beside else cells
    if above:
        rows = [[*([g.pick(["", "", "name"]) if frame == "both" else ""] if beside else []), *above], *rows]
    text = table(g, rows, delimiter)
    if frame == "pandas" and g.kind in ("from 1", "indexed"):
        return g.case(text, None if g.kind == "indexed" else beside)
    return g.numbered(text) if frame in ("none", "R") else g.case(text)


def printed_matrix(chance):
    g = Sample(chance, ["from 1"])
    cells = g.number_cells()
    spaced, commas = [" ".join(row) for row in cells], [", ".join(row) for row in cells]
    top = "     " + " ".join(f"[,{name}]" for name in g.names)
    texts = [
        "[[" + "]\n [".join(spaced) + "]]",
        "array([[" + "],\n       [".join(commas) + "]], dtype=int8)",
        "A = np.array([[" + "], [".join(commas) + "]])",
        "{{" + "}, {".join(commas) + "}}",
        "A = [" + g.pick(["; ", ";\n", "\n"]).join(spaced) + "];",
        "; ".join(spaced),
        "A =\n\n" + "\n".join(f"     {row}" for row in spaced),
        "\n".join([top, *(f"[{name},]  {row}" for name, row in zip(g.names, spaced, strict=True))]),
        "\\begin{pmatrix}\n" + " \\\\\n".join(" & ".join(row) for row in cells) + "\n\\end{pmatrix}",
        "\n".join(f"[{row}]" for row in commas),
    ]
    return g.case(g.pick(texts))


SPELLINGS = [
    *(typed, sets, code, loose_pairs, neighbour_lines, dictionaries),
    *(edge_table, counted_table, neighbour_table, matrix_table, printed_matrix),
]


def cases(spelling, count, seed=0):
    return (spelling(random.Random(f"{spelling.__name__} {seed} {n}")) for n in range(count))


def is_meant(graph, case):
    return {*graph} == case.vertices and {*map(frozenset, graph.edges)} == case.edges
