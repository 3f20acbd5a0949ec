"""The colours of the vertices in the picture of a whole graph. Atoms and outcomes are over the vertices 0..n-1."""

from mintri_viz.core.bag_trees import parents_from
from mintri_viz.core.names import count
from mintri_viz.core.results import SeparatorTree
from mintri_viz.inspection.methods import METHODS
from mintri_viz.inspection.parts import largest_first
from mintri_viz.inspection.report import Outcome
from mintri_viz.render.charts.overview import Colouring

_LARGEST, _SHARED, _OTHERS = 0, 1, (2, 3, 4)


def by_atom(atoms: SeparatorTree, size: int) -> Colouring:
    """Neighbours in the atom tree differ."""
    ranked = largest_first(atoms)
    shade = {ranked[0]: _LARGEST}
    for turn, (bag, parent) in enumerate(list(parents_from(atoms, ranked[0]).items())[1:]):
        free = [each for each in _OTHERS if each != shade[parent]]
        shade[bag] = free[turn % len(free)]
    numbers: list[list[int]] = [[] for _ in range(size)]
    for number, bag in enumerate(ranked, 1):
        for vertex in atoms.bags[bag]:
            numbers[vertex].append(number)
    shared = [vertex for vertex in range(size) if len(numbers[vertex]) > 1]
    largest = count(len(atoms.bags[ranked[0]]), "vertex", "vertices")
    key = [("blue", f"{'the largest' if ranked[1:] else 'the only'} atom, of {largest}")]
    if ranked[1:]:
        others = [("green", ""), ("orange", ""), ("red", count(len(ranked) - 1, "other atom"))]
        key += [("ink", "in a clique separator"), *others]
    shades = [_SHARED if more else shade[ranked[first - 1]] for first, *more in numbers]
    facts = [f"in atom {first:,} and {len(more):,} more" if more else f"in atom {first:,}" for first, *more in numbers]
    return Colouring("Atoms", shades, key, facts, squares=shared)


def by_order(outcome: Outcome) -> Colouring:
    order = outcome.elimination_order
    places = sorted(range(len(order)), key=order.__getitem__)
    key = [
        ("orange-tint", "first"),
        ("green", ""),
        ("ink", f"last to be eliminated, by {METHODS[outcome.method].title}"),
    ]
    shades = [round(100 * place / max(1, len(order) - 1)) for place in places]
    return Colouring("Elimination order", shades, key, [f"number {place + 1:,}" for place in places], ramp=True)
