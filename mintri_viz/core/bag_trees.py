"""A tree decomposition, seen from one of its bags."""

from mintri_viz.core.results import TreeDecomposition


def parents_from(tree: TreeDecomposition, root: int) -> dict[int, int]:
    """Each bag's parent, in breadth-first order. The root is its own."""
    near: list[list[int]] = [[] for _ in tree.bags]
    for i, j in tree.tree_edges:
        near[i].append(j)
        near[j].append(i)
    parents, queue = ({root: root}, [root]) if tree.bags else ({}, [])
    for bag in queue:
        children = [child for child in near[bag] if child not in parents]
        parents.update(dict.fromkeys(children, bag))
        queue += children
    return parents
