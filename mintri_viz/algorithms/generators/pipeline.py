"""The report's generator: a random rigidity tree, its labels, a graph for each node, and all of them glued."""

from collections.abc import Generator, Sequence
from dataclasses import dataclass, field, replace
from random import Random

from mintri_viz.algorithms import references
from mintri_viz.algorithms.generators import pipeline_narration as told
from mintri_viz.algorithms.generators.line_rigid import BASE, Move, RigidPart
from mintri_viz.algorithms.weakly_chordal.results import RigidityTree
from mintri_viz.checking.weakly_chordal import no_long_cycles, rigidity
from mintri_viz.core.algorithm import Algorithm, Line, Question
from mintri_viz.core.certificate import Certificate, Solved
from mintri_viz.core.events import Event, Events
from mintri_viz.core.graph import Edge, Graph, edge, path_edges
from mintri_viz.core.results import VERTICES

PSEUDOCODE = (
    Line("start", "the tree T starts as one node"),
    Line("grow", "grow T, with no adjacent degrees ≥ 5"),
    Line("forced", "nodes of degree ≥ 5 are rigid"),
    Line("label", "label the rest; no adjacent rigid ones"),
    Line("quadrilateral", "along T: glue on a quadrilateral,"),
    Line("seed", "  or glue on a triangle or a K(2,3)"),
    Line("move", "    and grow it by random moves"),
    Line("refuse", "    refuse a hole, antihole or hinge"),
    Line("done", "return the graph"),
)

SIDES = 4


@dataclass(frozen=True)
class Generated(RigidityTree):
    edges: tuple[Edge, ...] = field(metadata=VERTICES)


def from_rigidity_tree(size: int, rng: Random) -> Events[Generated]:
    """A weakly chordal graph with no cut vertex and no hinge edge, whose rigidity tree has `size` nodes."""
    yield told.Began(size)
    around = yield from _random_tree(size, rng)
    rigid = yield from _labels(around, rng)
    graph, members = Graph(2, [BASE]), []
    glued_by = {0: BASE}
    for node in range(size):
        children = [other for other in around[node] if other > node]
        if rigid[node]:
            vertices, free = yield from _rigid_part(graph, node, glued_by[node], len(children), rng)
        else:
            vertices = [*glued_by[node], len(graph), len(graph) + 1]
            free = path_edges(vertices, closed=True)[1:]
            _extend(graph, 2, free)
            yield told.GluedQuadrilateral(node, vertices)
        members.append(vertices)
        if node == 0:
            free = [*free, BASE]
        glued_by |= zip(children, rng.sample(free, len(children)), strict=True)
    nodes = sorted(range(size), key=rigid.__getitem__)
    place = {node: i for i, node in enumerate(nodes)}
    result = Generated(
        quadrilaterals=tuple(tuple(members[node]) for node in nodes if not rigid[node]),
        rigid=tuple(frozenset(members[node]) for node in nodes if rigid[node]),
        bridges=(),
        tree_edges=tuple(edge(place[around[node][0]], place[node]) for node in range(1, size)),
        most_layouts=1 << size - sum(rigid.values()),
        edges=tuple(graph.edges()),
    )
    yield told.Finished(result)
    return result


def _random_tree(size: int, rng: Random) -> Generator[Event, None, list[list[int]]]:
    """Algorithm 1. Each node's first neighbour is its parent, except at the root."""
    around: list[list[int]] = [[]]
    for node in range(1, size):
        barred = {i for i in range(node) if len(around[i]) == SIDES and any(len(around[j]) > SIDES for j in around[i])}
        parent = rng.choice([i for i in range(node) if i not in barred])
        around[parent].append(node)
        around.append([parent])
        yield told.AddedNode(node, parent, barred)
    return around


def _labels(around: Sequence[list[int]], rng: Random) -> Generator[Event, None, dict[int, bool]]:
    """Algorithm 2: for each node, whether it is rigid."""
    rigid: dict[int, bool] = {}
    forced = [node for node, near in enumerate(around) if len(near) > SIDES]
    for node in forced + rng.sample(range(len(around)), len(around)):
        if node not in rigid:
            rigid[node] = len(around[node]) > SIDES or rng.random() < 0.5
            followers = [near for near in around[node] if rigid[node] and near not in rigid]
            rigid |= dict.fromkeys(followers, False)
            yield told.Labelled(node, rigid[node], len(around[node]), followers, forced=node in forced)
    return rigid


def _rigid_part(
    graph: Graph, node: int, base: Edge, children: int, rng: Random
) -> Generator[Event, None, tuple[list[int], list[Edge]]]:
    """Algorithm 3, grown from the edge that it shares. Returns its vertices, and the edges left for its children."""
    part, least, first_new = RigidPart(rng, hinges=False), rng.randint(3, 7), len(graph)

    def name(vertex: int) -> int:
        return base[vertex] if vertex < 2 else first_new + vertex - 2

    def renamed(move: Move) -> Move:
        obstacle = move.obstacle and replace(move.obstacle, cycle=[name(v) for v in move.obstacle.cycle or ()])
        hinge = move.hinge and (name(move.hinge[0]), name(move.hinge[1]))
        edges = [edge(name(a), name(b)) for a, b in move.edges]
        return Move(move.action, [*map(name, move.old)], [*map(name, move.new)], edges, obstacle, hinge)

    while len(part.graph) < least or len(part.free_edges()) < children:
        move = renamed(part.attempt(max(1, least - len(part.graph))))
        if move.refused:
            yield told.Refused(node, move)
        else:
            _extend(graph, len(move.new), move.edges)
            yield told.Moved(node, move, [*map(name, part.graph.vertices)])
    return [*map(name, part.graph.vertices)], [edge(name(a), name(b)) for a, b in part.free_edges()]


def _extend(graph: Graph, vertices: int, edges: Sequence[Edge]) -> None:
    graph.neighbours += [set() for _ in range(vertices)]
    graph.add_edges(edges)


def _certificate(solved: Solved) -> Certificate:
    graph, names, result = solved.graph, solved.names, solved.result
    tree = rigidity(graph, names, result.quadrilaterals, result.rigid, result.bridges, result.tree_edges)
    return Certificate([*no_long_cycles(graph, names), *tree])


def generation(size: int, seed: int) -> Algorithm:
    """The pipeline as an algorithm, to be run on the graph that it makes from this size and seed."""
    return Algorithm(
        name="from-rigidity-tree",
        title="Generate from a rigidity tree",
        question=Question.WEAKLY_CHORDAL,
        summary="Draws a random rigidity tree, labels its nodes, and glues their graphs into a weakly chordal one.",
        complexity="O(k²) for a tree of k nodes, and the random moves within each rigid part",
        reference=f"{references.WEAKLY_TRIANGULATED}, Algorithms 1 to 3",
        example="rigid-but-holed",
        pseudocode=PSEUDOCODE,
        steps=lambda _graph, _chooser: from_rigidity_tree(size, Random(seed)),
        certificate=_certificate,
        makes_graph=True,
        departures=(
            "Algorithm 3 can make a hole, and has no bound on the size. Here each move is tested, and a part stops "
            "growing once it has a size drawn in advance and an edge for each neighbour in the tree. It grows from the "
            "edge by which it is glued, and the graphs superimposed on it are triangles and copies of K(2,3)."
        ),
    )
