"""The two parameters of the atoms paper, read off a clique tree: the desaturated graph and the 2-pairs."""

from collections import defaultdict
from collections.abc import Iterator

from mintri_viz.algorithms.decomposition.clique_building import CliqueTree
from mintri_viz.core.graph import Edge, edge


def desaturated_edges(tree: CliqueTree) -> list[Edge]:
    """The edges that lie in no minimal separator (Definition 3.5). There are m0 of them."""
    return sorted(pair for edges in private_edges(tree) for pair in edges)


def private_edges(tree: CliqueTree) -> Iterator[list[Edge]]:
    """For each bag, the edges that no other bag holds.

    The highest bag with an edge has one of its ends in the label, so only its children can share the edge.
    """
    for clique, children in zip(tree.cliques, tree.children(), strict=True):
        label = set(clique.label)
        shared: defaultdict[int, set[int]] = defaultdict(set)
        for separator in (tree.cliques[child].separator for child in children):
            for y in separator & label:
                shared[y] |= separator
        earlier = set(clique.separator)
        edges = []
        for y in clique.label:
            edges += [edge(x, y) for x in earlier - shared[y]]
            earlier.add(y)
        yield edges


def count_two_pairs(tree: CliqueTree) -> int:
    """t: the non-adjacent pairs of one component between which every chordless path has two edges.

    Such a pair's common neighbours are a minimal separator S. The bags that hold S form a subtree, which the
    edges labelled S cut into pieces, and the pair is any two vertices outside S from different pieces.
    """
    children = tree.children()
    # MCS hangs a separator on the highest bag that holds it.
    tops = {clique.separator: clique.parent for clique in tree.cliques if clique.separator}
    total = 0
    for separator, top in tops.items():
        assert top is not None
        sizes = [len(tree.cliques[top]) - len(separator)]
        stack = [(top, 0)]
        while stack:
            bag, piece = stack.pop()
            for child in children[bag]:
                clique = tree.cliques[child]
                if clique.separator == separator:
                    stack.append((child, len(sizes)))
                    sizes.append(len(clique.label))
                elif clique.separator > separator:
                    stack.append((child, piece))
                    sizes[piece] += len(clique.label)
        total += (sum(sizes) ** 2 - sum(size**2 for size in sizes)) // 2
    return total
