"""The atom tree: a clique tree of a minimal triangulation, merged across the separators that are no cliques."""

from dataclasses import dataclass

from mintri_viz.algorithms import references
from mintri_viz.algorithms.decomposition.clique_tree import BUILD_LINES, CliqueTree, build_clique_tree
from mintri_viz.algorithms.decomposition.super_vertex import COUNTERS, top_down
from mintri_viz.algorithms.narration import Started, certify_triangulation
from mintri_viz.algorithms.search.mcs_m import mcs_m
from mintri_viz.core import certificates, roles
from mintri_viz.core.algorithm import Algorithm, Line, Question
from mintri_viz.core.board import Board
from mintri_viz.core.chooser import Chooser
from mintri_viz.core.events import Event, Steps, answer_of
from mintri_viz.core.graph import Graph
from mintri_viz.core.names import count, series
from mintri_viz.core.results import SeparatorTree, Triangulation
from mintri_viz.core.steps import Table

PSEUDOCODE = (
    Line("start", "take the graph G"),
    Line("triangulate", "H ← a minimal triangulation of G"),
    *BUILD_LINES,
    Line("add", "top down, contract each bag"),
    Line("remove", "  shrink it to each child's separator"),
    Line("test", "  test: are all its counters 0?"),
    Line("merge", "merge across each non-clique"),
    Line("done", "return the atoms"),
)
ATOMS = Table("Atoms", ("atom", "vertices"))


def atom_tree(graph: Graph, chooser: Chooser) -> Steps[SeparatorTree]:
    """The clique minimal separators of G are the minimal separators of H that hold no fill edge."""
    yield Started(PLAN)
    triangulation = answer_of(mcs_m(graph, chooser.aside()))
    fill = list(triangulation.fill)
    yield Filled(triangulation)
    tree = yield from build_clique_tree(graph.with_edges(fill), chooser)
    broken = yield from top_down(tree, Graph(len(graph), fill))
    result = yield from merge(tree, broken)
    yield FoundAtoms(result, triangulation)
    return result


def merge(tree: CliqueTree, broken: set[int]) -> Steps[SeparatorTree]:
    """Merge each bag in `broken` into its parent. An atom is known by its highest bag."""
    atoms: dict[int, set[int]] = {}
    atom_of: list[int] = []
    children = tree.children()
    for child, clique in enumerate(tree.cliques):
        if clique.parent is not None and child in broken:
            atom_of.append(atom := atom_of[clique.parent])
            atoms[atom].update(clique.label)
            yield Merged(atom, child, atoms[atom], children[child], clique.separator)
        else:
            atom_of.append(child)
            atoms[child] = set(clique.vertices)
    position = {atom: i for i, atom in enumerate(atoms)}
    edges = [(position[atom_of[parent]], position[child]) for parent, child in tree.edges() if child not in broken]
    return SeparatorTree.of([frozenset(atom) for atom in atoms.values()], edges)


PLAN = (
    "Its atoms are the pieces that remain when it is cut at every clique minimal separator. "
    "A minimal triangulation and its clique tree reveal them."
)


@dataclass
class Filled(Event):
    triangulation: Triangulation

    def tell(self, board: Board) -> None:
        fill = list(self.triangulation.fill)
        board.begin_iteration()
        board.edges(fill, roles.FILL)
        added = f"adds the fill {board.names.edges(fill)}" if fill else "adds no fill, as the graph is chordal"
        text = f"MCS-M {added}. This minimal triangulation H keeps every clique minimal separator of the graph."
        board.step("triangulate", text, roles.NEW_FILL(fill))


@dataclass
class Merged(Event):
    atom: int
    child: int
    vertices: set[int]
    grandchildren: list[int]
    separator: frozenset[int]

    def tell(self, board: Board) -> None:
        names, bags, links = board.names, board.layer("bag"), board.layer("link")
        board.begin_iteration()
        board.clear("label", COUNTERS.layer)
        text = (
            f"{names.set(self.separator)} is not a clique in the input graph, so it may not cut the graph. "
            f"The bags {names.set(bags[self.atom][0])} and {names.set(bags[self.child][0])} belong together."
        )
        pair = self.atom, self.child
        board.step(
            "merge",
            text,
            roles.CURRENT_BAG(pair),
            roles.CURRENT_LINK([pair]),
            roles.SEPARATOR(self.separator),
        )
        for below in self.grandchildren:
            separator, role = links[self.child, below]
            board.link(self.child, below, None)
            board.link(
                self.atom,
                below,
                separator,
                roles.BROKEN_LINK if role == roles.BROKEN_LINK.name else roles.CLIQUE_LINK,
            )
        board.link(*pair, None)
        board.bag(self.child, None)
        board.bag(self.atom, self.vertices)
        text = f"They merge into {names.set(self.vertices)}, which takes over the tree edges of both."
        board.step("merge", text, roles.NEW_BAG([self.atom], "merged bag"), roles.BAG_GROUP(self.vertices))


@dataclass
class FoundAtoms(Event):
    result: SeparatorTree
    triangulation: Triangulation

    def tell(self, board: Board) -> None:
        names, graph, result = board.names, board.graph, self.result
        board.begin_iteration()
        board.clear("vertex", "label", "number", COUNTERS.layer)
        for key, (vertices, *_) in list(board.layer("bag").items()):
            board.bag(key, vertices)
        board.rows(ATOMS, ((names.set(atom), len(atom)) for atom in result.bags))
        filled, order = graph.with_edges(self.triangulation.fill), self.triangulation.elimination_order
        certify_triangulation(board, self.triangulation)
        board.certify(certificates.tree_decomposition(graph, result.bags, result.tree_edges))
        board.certify(certificates.atoms(graph, result.bags, result.tree_edges, filled, order))
        if len(result.bags) == 1:
            text = "No clique separates this graph, so it is one atom."
        else:
            text = f"The graph has {count(len(result.bags), 'atom')}. "
            text += f"Its clique minimal separators: {series([names.set(s) for s in result.separators]) or 'none'}."
        if self.triangulation.fill:
            text += " Every fill edge lies inside one atom; point at one to see the 4-cycle that needs it."
        board.step("done", text)


ATOM_TREE = Algorithm(
    name="atom-tree",
    title="Atom tree",
    question=Question.DECOMPOSE,
    summary="Cuts the graph at its clique minimal separators, by merging the bags of a clique tree.",
    complexity="O(n(n + t)) after the triangulation, where t counts the 2-pairs",
    reference=references.ATOMS,
    example="three-atoms",
    pseudocode=PSEUDOCODE,
    steps=atom_tree,
    departures="The graph may be disconnected: its components are joined by an empty separator.",
)
