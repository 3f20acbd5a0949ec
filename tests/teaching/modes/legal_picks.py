"""What each algorithm may pick after the picks in `made`, from the definitions alone."""

from functools import partial
from itertools import combinations, product

import networkx as nx

from mintri_viz import solve

# Whether one set of raising numbers gives a smaller label than another.
LESS = {
    "bfs": lambda low, high: max(low ^ high, default=0) in high,
    "count": lambda low, high: len(low) < len(high),
    "dfs": lambda low, high: min(low ^ high, default=0) in high,
    "set": lambda low, high: low < high,
}


def waiting(graph, made):
    return set(graph) - set(made)


def maximal_label(kind, fills, graph, made):
    less, rest, labels = LESS[kind], graph.copy(), {v: set() for v in graph}
    for v in made:
        lower = {u: [w for w in rest if fills and less(labels[w], labels[u])] for u in rest if u != v}
        for u in [u for u in lower if nx.has_path(rest.subgraph([u, v, *lower[u]]), u, v)]:
            labels[u].add(len(rest))
        rest.remove_node(v)
    return {v for v in rest if not any(less(labels[v], labels[u]) for u in rest)}


def heaviest_in_triangulation(graph, made):
    return maximal_label("count", False, nx.compose(graph, nx.Graph(list(solve("mcs-m", graph).fill))), made)


def not_eliminated(graph, made):
    """Each pick starts an MCS, with ties to the first vertex, and the vertex on which that ends is eliminated."""
    rest = graph.copy()
    for start in made:
        picks = [start]
        while len(picks) < len(rest):
            picks.append(min(maximal_label("count", False, rest, picks)))
        rest.add_edges_from(list(combinations(rest[picks[-1]], 2)))
        rest.remove_node(picks[-1])
    return set(rest)


def independent_of_this_round(graph, made):
    rest, members = graph.copy(), set()
    for v in made:
        members.add(v)
        if nx.is_dominating_set(rest, members):
            outsides = [rest.subgraph(set(rest) - {x, *rest[x]}) for x in members]
            separators = [nx.node_boundary(rest, part) for each in outsides for part in nx.connected_components(each)]
            rest.add_edges_from(pair for separator in separators for pair in combinations(separator, 2))
            rest.remove_nodes_from(members)
            members = set()
    return set(rest) - members - nx.node_boundary(rest, members)


def edges_left(graph, made):
    return {tuple(sorted(pair)) for pair in graph.edges} - set(made)


def co_pairs(graph, made):
    other = nx.complement(nx.restricted_view(graph, [], made))
    return {
        (x, y)
        for x, y in edges_left(graph, made)
        if not nx.has_path(nx.restricted_view(other, nx.common_neighbors(other, x, y), []), x, y)
    }


def bisimplicial_edges(graph, made):
    rest = nx.restricted_view(graph, [], made)
    return {(x, y) for x, y in edges_left(graph, made) if all(rest.has_edge(*p) for p in product(rest[x], rest[y]))}


FREE = ["lb-check", "lb-triang", "lb-elimination", "lb-treedecomp", "elimination-game", "minimal-chordal"]
SEARCHES = {"lex-bfs": "bfs", "mcs": "count", "lex-dfs": "dfs", "mns": "set", "chordal": "count"}
TRIANGULATING = {"lex-m": "bfs", "mcs-m": "count", "lex-dfs-m": "dfs", "mns-m": "set"}

LEGAL = {
    **dict.fromkeys(FREE, waiting),
    **{name: partial(maximal_label, kind, False) for name, kind in SEARCHES.items()},
    **{name: partial(maximal_label, kind, True) for name, kind in TRIANGULATING.items()},
    "clique-tree": heaviest_in_triangulation,
    "atom-tree": heaviest_in_triangulation,
    "repeated-mcs": not_eliminated,
    "lb-independent-sets": independent_of_this_round,
    "weakly-chordal": edges_left,
    "peripheral-order": co_pairs,
    "chordal-bipartite": bisimplicial_edges,
}
