"""Parts of a graph: its components, its atoms by size, and a piece that is small enough for slower work."""

from collections.abc import Collection, Iterable

import networkx as nx

from mintri_viz.core import limits
from mintri_viz.core.graph import Graph
from mintri_viz.core.indexed_graph import IndexedGraph, UserGraph
from mintri_viz.core.results import SeparatorTree

OPENED_PIECE = 100
"""The vertices that are opened of an atom that is too large to step through."""


def component_sizes(graph: UserGraph) -> tuple[int, ...]:
    components = (
        nx.weakly_connected_components(graph) if isinstance(graph, nx.DiGraph) else nx.connected_components(graph)
    )
    return tuple(sorted(map(len, components), reverse=True))


def largest_first(atoms: SeparatorTree) -> list[int]:
    """The positions of the atoms. An atom's number is its place in this list, from 1."""
    return sorted(range(len(atoms.bags)), key=lambda bag: -len(atoms.bags[bag]))


def around_the_hub(graph: Graph, within: Collection[int], most_vertices: int, most_edges: int) -> list[int]:
    """As many vertices as the limits allow, breadth first from one of greatest degree."""
    inside = set(within)
    queue = [max(sorted(inside), key=lambda v: len(graph.neighbours[v] & inside))]
    inside.remove(queue[0])
    taken: set[int] = set()
    for vertex in queue:
        most_edges -= len(graph.neighbours[vertex] & taken)
        if most_edges < 0 or len(taken) == most_vertices:
            break
        taken.add(vertex)
        queue += sorted(new := graph.neighbours[vertex] & inside)
        inside -= new
    return sorted(taken)


def induced(indexed: IndexedGraph, members: Iterable[int]) -> UserGraph:
    """A new graph, with the attributes and the order of the old one."""
    source = indexed.source
    kept = dict.fromkeys(indexed.vertices[v] for v in sorted(members))
    part: UserGraph = nx.Graph()
    part.add_nodes_from((vertex, source.nodes[vertex]) for vertex in kept)
    part.add_edges_from((a, b, data) for a, b, data in source.edges(kept, data=True) if b in kept and a != b)
    return part


def steppable_part(indexed: IndexedGraph, members: Collection[int]) -> UserGraph:
    """The subgraph on these vertices, or a piece of it if it is past the limits for stepping."""
    part = induced(indexed, members)
    if limits.is_steppable(len(part), part.number_of_edges()):
        return part
    own = IndexedGraph(part)
    return induced(own, around_the_hub(own.graph, own.graph.vertices, OPENED_PIECE, limits.MAX_RECORDED_EDGES))
