"""Checks of a tree of bags: as a tree decomposition, a clique tree or an atom tree."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from itertools import combinations

import networkx as nx

from mintri_viz.checking.faults import Faults, fault, faults_of, verdict
from mintri_viz.core.certificate import Check
from mintri_viz.core.graph import Edge, Graph
from mintri_viz.core.names import Names, count

Bags = Sequence[frozenset[int]]


def tree_decomposition(graph: Graph, names: Names, bags: Bags, tree_edges: Sequence[Edge]) -> list[Check]:
    vertices, edges, tree, connected = decomposition_conditions(graph, names, bags, tree_edges)
    return [
        verdict("Every vertex and every edge lies in a bag.", faults_of([vertices, edges])),
        verdict(
            "The bags form a tree, in which those that hold any one vertex are connected.", faults_of([tree, connected])
        ),
    ]


def decomposition_conditions(graph: Graph, names: Names, bags: Bags, tree_edges: Sequence[Edge]) -> list[Check]:
    """The definition's three conditions, each on its own, and before the last that the bags form a tree."""
    holders: list[set[int]] = [set() for _ in graph.vertices]
    for position, bag in enumerate(bags):
        for vertex in bag:
            holders[vertex].add(position)

    tree: nx.MultiGraph[int] = nx.MultiGraph(list(tree_edges))
    tree.add_nodes_from(range(len(bags)))
    is_tree = verdict("The bags form one tree.", _no_tree(tree, names, bags))
    homeless = (fault(f"No bag holds {names[v]}.", [v]) for v in graph.vertices if not holders[v])

    def uncovered() -> Faults:
        for a, b in graph.edges():
            if holders[a].isdisjoint(holders[b]):
                yield fault(f"No bag holds the edge {names.path((a, b))}.", edges=[(a, b)])

    def scattered() -> Faults:
        # In a forest, k nodes are connected exactly when they span k - 1 edges.
        links = [(i, j) for i, j in tree_edges if min(i, j) >= 0 and max(i, j) < len(bags)]
        spanned = Counter(vertex for i, j in links for vertex in bags[i] & bags[j])
        for v in graph.vertices:
            if spanned[v] < len(holders[v]) - 1:
                first, second = _two_apart(tree.subgraph(holders[v]), bags)
                text = (
                    f"{names[v]} lies in {names.set(first)} and in {names.set(second)}, but not in every bag between."
                )
                yield fault(text, [v], bags=[first, second])

    return [
        verdict("Every vertex lies in a bag.", homeless),
        verdict("Every edge lies in a bag.", uncovered()),
        is_tree,
        verdict("The bags that hold any one vertex are connected.", scattered()),
    ]


def _no_tree(tree: "nx.Graph[int]", names: Names, bags: Bags) -> Faults:
    if len(tree) > len(bags):
        stray = min(set(tree).difference(range(len(bags))))
        yield fault(f"A tree edge ends at position {stray}, where there is no bag.")
    if bags and not nx.is_connected(tree):
        first, second = _two_apart(tree, bags)
        yield fault(f"No tree edges lead from {names.set(first)} to {names.set(second)}.", bags=[first, second])
    if bags and tree.number_of_edges() >= len(bags):
        ring = [bags[link[0]] for link in nx.find_cycle(tree)]
        yield fault(f"The tree edges close a cycle through {names.set(ring[0])}.", bags=ring)


def _two_apart(forest: "nx.Graph[int]", bags: Bags) -> tuple[frozenset[int], frozenset[int]]:
    first, second, *_ = sorted(map(min, nx.connected_components(forest)))
    return bags[first], bags[second]


def width(names: Names, bags: Bags, claimed: int) -> Check:
    largest = max(bags, key=len, default=frozenset[int]())
    wrong = fault(f"It is {names.set(largest)}, which has {len(largest)}.", bags=[largest])
    claim = f"The largest bag has {count(claimed + 1, 'vertex', 'vertices')}."
    return verdict(claim, [] if len(largest) == claimed + 1 else [wrong])


def maximal_cliques(filled: Graph, names: Names, bags: Bags) -> Check:
    """A set is a maximal clique exactly when it equals the common closed neighbourhood of its vertices."""
    closed = [filled.closed_neighbourhood(vertex) for vertex in filled.vertices]

    def faults() -> Faults:
        for bag, times in Counter(bags).items():
            common = set.intersection(*(closed[v] for v in bag)) if bag else set(filled.vertices)
            if times > 1:
                yield fault(f"{names.set(bag)} stands twice.", bags=[bag])
            elif not bag <= common:
                pair = filled.missing_edges(bag)[0]
                yield fault(f"{names.set(bag)} lacks the edge {names.path(pair)}.", edges=[pair], bags=[bag])
            elif more := common - bag:
                yield fault(f"{names[min(more)]} is adjacent to all of {names.set(bag)}.", [min(more)], bags=[bag])

    return verdict("The bags are distinct maximal cliques of the filled graph.", faults())


def atoms(
    graph: Graph, names: Names, bags: Bags, tree_edges: Sequence[Edge], filled: Graph, order: Sequence[int]
) -> list[Check]:
    """`filled` is a minimal triangulation with the perfect elimination order `order`.

    Each clique minimal separator of the graph is one of `filled`, and so is the set of later
    neighbours of some vertex. Only those sets need be tried on the bags.
    """

    def lacking(vertices: frozenset[int]) -> Edge | None:
        return next((pair for pair in combinations(vertices, 2) if not graph.has_edge(*pair)), None)

    def cut_wrongly() -> Faults:
        for i, j in tree_edges:
            small, large = sorted((bags[i], bags[j]), key=len)
            if pair := lacking(small & large):
                text = f"{names.set(small)} and {names.set(large)} share {names.series(pair)}, which are not adjacent."
                yield fault(text, edges=[pair], bags=[small, large])
            if small <= large:
                yield fault(f"{names.set(small)} lies inside {names.set(large)}.", bags=[small, large])

    def left_uncut() -> Faults:
        position = {vertex: i for i, vertex in enumerate(order)}
        later = {frozenset(u for u in filled.neighbours[v] if position[u] > position[v]) for v in order}
        by_first: defaultdict[int | None, list[frozenset[int]]] = defaultdict(list)
        for clique in (each for each in later if not lacking(each)):
            by_first[min(clique, default=None)].append(clique)
        for bag in bags:
            whole = _holds_together(graph, bag, bag)
            for clique in sorted((each for v in (None, *bag) for each in by_first[v] if each < bag), key=len):
                # In a connected bag, every piece that the clique leaves has a neighbour of it.
                rest = bag - clique
                ends = rest & set().union(*(graph.neighbours[v] for v in clique)) if whole else rest
                if not _holds_together(graph, ends, rest):
                    text = f"The clique {names.set(clique)} disconnects {names.set(bag)}."
                    yield fault(text, sorted(clique), bags=[bag])

    return [
        verdict(
            "Neighbouring bags share a clique of the input graph, and neither lies inside the other.", cut_wrongly()
        ),
        verdict("No clique disconnects a bag.", left_uncut()),
    ]


def _holds_together(graph: Graph, ends: frozenset[int], within: frozenset[int]) -> bool:
    """Whether paths within the one set join all of the other."""
    found = sorted(ends)[:1]
    seen, sought = set(found), set(ends).difference(found)
    for vertex in found:
        if not sought:
            break
        new = (graph.neighbours[vertex] - seen) & within
        seen |= new
        sought -= new
        found += new
    return not sought
