"""An order that crosses a graph from one end to the other. On a grid it is narrower than any by dissection."""

from mintri_viz.algorithms.improvement.elimination_tree import ROOT, EliminationTree


def levels_across(tree: EliminationTree) -> list[list[int]]:
    """The levels of a breadth-first search of each component, from a vertex where two earlier searches ended."""
    levels = []
    for end in tree.children[ROOT]:
        for _ in range(2):
            end = min(_levels(tree, end)[-1], key=lambda v: len(tree.neighbours(v)))
        levels += _levels(tree, end)
    return levels


def _levels(tree: EliminationTree, start: int) -> list[list[int]]:
    levels, seen = [[start]], {start}
    while level := [*dict.fromkeys(u for v in levels[-1] for u in tree.neighbours(v) if u not in seen)]:
        levels.append(level)
        seen.update(level)
    return levels
