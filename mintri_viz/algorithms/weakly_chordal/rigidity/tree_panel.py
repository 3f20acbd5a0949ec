"""Puts a rigidity tree on the board."""

from mintri_viz.algorithms.weakly_chordal.rigidity.parts import Kind, Tree
from mintri_viz.core import roles
from mintri_viz.core.board import Board
from mintri_viz.core.names import count, series

ROLE_OF = {Kind.QUADRILATERAL: roles.QUADRILATERAL, Kind.RIGID: roles.RIGID, Kind.BRIDGE: None}


def draw_tree(board: Board, tree: Tree) -> None:
    """Only what has changed is written, since a record grows with every write."""
    bags, links = board.layer("bag"), board.layer("link")
    wanted = {(tree.nodes[i].key, tree.nodes[j].key): shared for (i, j), shared in tree.links.items()}
    for i, j in links.keys() - wanted.keys():
        board.link(i, j, None)
    for key in bags.keys() - {node.key for node in tree.nodes}:
        board.bag(key, None)
    for node in tree.nodes:
        if node.key not in bags or len(bags[node.key][0]) != len(node.vertices):
            board.bag(node.key, node.vertices, ROLE_OF[node.kind], "bridge" if node.kind is Kind.BRIDGE else "")
    for (i, j), shared in wanted.items():
        if (i, j) not in links or links[i, j][0] != shared:
            board.link(i, j, shared)


def census(tree: Tree) -> str:
    """'2 quadrilaterals and 1 rigid part'."""
    return series([count(tree.count(kind), kind.value) for kind in Kind if tree.count(kind)]) or "no node"


def power_of_two(exponent: int) -> str:
    return f"{1 << exponent:,}" if exponent <= 30 else f"2^{exponent}"
