"""The atom tree: a clique tree of a minimal triangulation, merged across the separators that are no cliques."""

from dataclasses import dataclass

from mintri_viz.algorithms import references
from mintri_viz.algorithms.decomposition import compiled
from mintri_viz.algorithms.decomposition.atom_costs import TRAVERSALS, Forecast, count_work
from mintri_viz.algorithms.decomposition.clique_building import BUILD_LINES, CliqueTree, build_clique_tree
from mintri_viz.algorithms.decomposition.direct_tests import by_fill_edges, pairwise
from mintri_viz.algorithms.decomposition.given_fill import DEFAULT, Source, triangulate, triangulation_option
from mintri_viz.algorithms.decomposition.super_vertex import Tally
from mintri_viz.algorithms.decomposition.traversals import COUNTERS, show_work
from mintri_viz.algorithms.narration import Started
from mintri_viz.checking import decompositions
from mintri_viz.checking.triangulations import minimal_triangulation
from mintri_viz.core import roles
from mintri_viz.core.algorithm import Algorithm, Line, Option, Question
from mintri_viz.core.board import Board
from mintri_viz.core.certificate import Certificate, Solved
from mintri_viz.core.chooser import Chooser
from mintri_viz.core.events import Event, Events
from mintri_viz.core.graph import Edge, Graph
from mintri_viz.core.names import count, series
from mintri_viz.core.quiz import Quiz
from mintri_viz.core.reasons import Reason
from mintri_viz.core.results import SeparatorTree
from mintri_viz.core.steps import Table

METHODS = {
    "top-down": (
        ("add", "top down, contract each bag"),
        ("remove", "  shrink it to each child's separator"),
        ("test", "  test: are all its counters 0?"),
    ),
    "bottom-up": (
        ("leaf", "bottom up, contract each leaf's separator"),
        ("add", "  grow a child's to the whole bag"),
        ("remove", "  shrink it to the bag's separator"),
        ("test", "  test: are all its counters 0?"),
    ),
    "fill-edges": (
        ("edge", "for each fill edge"),
        ("mark", "  mark each separator that holds it"),
        ("test", "the unmarked separators are cliques"),
    ),
    "pairwise": (
        ("separator", "for each separator"),
        ("pair", "  look each of its pairs up in G"),
        ("test", "  it is a clique if none is missing"),
    ),
}
PSEUDOCODE = (
    Line("start", "take the graph G"),
    Line("triangulate", "H ← a minimal triangulation of G"),
    *BUILD_LINES,
    Line("forecast", "forecast the work of testing separators"),
    *(Line(name, text, {"method": method}) for method, lines in METHODS.items() for name, text in lines),
    Line("merge", "merge across each non-clique"),
    Line("done", "return the atoms"),
)
ATOMS = Table("Atoms", ("atom", "vertices"))


def atom_tree(
    graph: Graph, chooser: Chooser, triangulation: Source = DEFAULT, method: str = "top-down"
) -> Events[SeparatorTree]:
    """The clique minimal separators of G are the minimal separators of H that hold no fill edge."""
    yield Started(PLAN)
    added = yield from triangulate(graph, chooser, triangulation, minimal=True)
    fill = Graph(len(graph), added)
    tree = yield from build_clique_tree(graph.with_edges(added), chooser)
    yield Forecast(tree, fill)
    yield Asked(tree)
    if method in TRAVERSALS:
        broken = yield from TRAVERSALS[method][0](tree, fill, Tally())
    elif method == "fill-edges":
        broken = yield from by_fill_edges(tree, fill)
    else:
        broken = yield from pairwise(tree, graph)
    result = yield from merge(tree, broken)
    yield FoundAtoms(result, tree, fill)
    return result


def merge(tree: CliqueTree, broken: set[int]) -> Events[SeparatorTree]:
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
class Asked(Event):
    tree: CliqueTree

    def quiz(self, board: Board) -> Quiz | None:
        names, graph = board.names, board.graph
        separators = {link: self.tree.cliques[link[1]].separator for link in self.tree.edges()}
        if not any(separators.values()):
            return None

        def explain(link: Edge) -> Reason:
            if link not in separators:
                return Reason("These two bags are not joined by a tree edge.")
            separator = separators[link]
            if missing := graph.missing_edges(separator):
                text = f"The input graph lacks {names.edges(missing)}, so {names.set(separator)} is no clique there."
                return Reason(text, (roles.SEPARATOR(separator), roles.MISSING(missing)))
            text = f"{names.set(separator)} holds no fill edge. It is a clique of the input graph, so the cut stays."
            return Reason(text, (roles.SEPARATOR(separator), roles.PRESENT(graph.edges_among(separator))))

        return Quiz(
            "merge",
            "link",
            "Which bags will merge? Select the tree edges between them.",
            "Two bags merge when the separator between them holds a fill edge.",
            [link for link, separator in separators.items() if graph.missing_edges(separator)],
            explain,
        )

    def tell(self, board: Board) -> None:
        if links := [link for link in self.tree.edges() if self.tree.cliques[link[1]].separator]:
            text = (
                f"Every separator is a clique of H, but only one without fill may cut the input graph. That leaves "
                f"{count(len(links), 'tree edge')} to test."
            )
            board.step("forecast", text, roles.CURRENT_LINK(links, "to be tested"))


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
    tree: CliqueTree
    fill: Graph

    def tell(self, board: Board) -> None:
        names, result = board.names, self.result
        board.begin_iteration()
        board.clear("vertex", "label", "number", COUNTERS.layer)
        for key, (vertices, *_) in list(board.layer("bag").items()):
            board.bag(key, vertices)
        board.rows(ATOMS, ((names.set(atom), len(atom)) for atom in result.bags))
        for traversal, tally in count_work(self.tree, self.fill).items():
            show_work(board, traversal, tally)
        fill = self.fill.edges()
        board.evidence = fill, self.tree.order[::-1]
        if len(result.bags) == 1:
            text = "No clique separates this graph, so it is one atom."
        else:
            text = f"The graph has {count(len(result.bags), 'atom')}. "
            text += f"Its clique minimal separators: {series([names.set(s) for s in result.separators]) or 'none'}."
        if fill:
            text += " Every fill edge lies inside one atom; point at one to see the 4-cycle that needs it."
        board.step("done", text)


def _certificate(solved: Solved) -> Certificate:
    graph, names, result = solved.graph, solved.names, solved.result
    fill, order = solved.evidence
    minimal = minimal_triangulation(graph, names, fill, order)
    tree = decompositions.tree_decomposition(graph, names, result.bags, result.tree_edges)
    cuts = decompositions.atoms(graph, names, result.bags, result.tree_edges, graph.with_edges(fill), order)
    return Certificate([*minimal.checks, *tree, *cuts], minimal.cycles)


ATOM_TREE = Algorithm(
    name="atom-tree",
    title="Atom tree",
    question=Question.DECOMPOSE,
    summary="Cuts the graph at its clique minimal separators, by merging the bags of a clique tree.",
    complexity="After the triangulation: O(n(n + t)) top down, O(nm₀) bottom up, O(nf) by fill edges, O(nm) pairwise",
    reference=references.ATOMS,
    example="three-atoms",
    pseudocode=PSEUDOCODE,
    steps=atom_tree,
    certificate=_certificate,
    kernel=compiled.ATOM_TREE,
    options=(
        triangulation_option(minimal=True),
        Option("method", "top-down", "How the separators are tested for being cliques.", tuple(METHODS)),
    ),
    departures=(
        "Components are joined by an empty separator, and t counts the 2-pairs inside them. Bottom up, the count "
        "includes the additions that unite a bag's children, which the paper's bound m₀ leaves out. The elimination "
        "game's fill is first made minimal by LB-Triang."
    ),
)
