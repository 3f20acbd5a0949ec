"""Checks of linear layouts, and of the claim that there is none."""

from collections.abc import Collection, Mapping, Sequence
from fractions import Fraction
from math import lcm

from mintri_viz.checking.faults import Faults, fault, not_each_once, verdict
from mintri_viz.core.certificate import Check
from mintri_viz.core.graph import Edge, Graph, edge
from mintri_viz.core.names import Names

Length = int | Fraction

MAX_TRIALS = 50_000


def layouts(
    graph: Graph, names: Names, lengths: Mapping[Edge, Length], listed: Sequence[Mapping[int, Length]]
) -> list[Check]:
    parts = [sorted(component) for component, _ in graph.components_outside(())]

    def broken() -> Faults:
        for number, layout in enumerate(listed, 1):
            yield from not_each_once(graph, names, list(layout), f"layout {number}")
            at: dict[Length, int] = {}
            for v, point in layout.items():
                if (u := at.setdefault(point, v)) != v:
                    yield fault(f"Layout {number} puts {names.series((u, v))} on one point.", sorted((u, v)))
            for (a, b), length in lengths.items():
                if (span := abs(layout[a] - layout[b])) != length:
                    text = f"In layout {number}, {names.path((a, b))} has length {span} and not {length}."
                    yield fault(text, edges=[(a, b)])

    def outline(layout: Mapping[int, Length]) -> tuple[tuple[Length, ...], ...]:
        offsets = ([layout.get(v, 0) - layout.get(part[0], 0) for v in part] for part in parts)
        return tuple(max(tuple(each), tuple(-offset for offset in each)) for each in offsets)

    def repeated() -> Faults:
        seen: dict[object, int] = {}
        for number, layout in enumerate(listed, 1):
            if (first := seen.setdefault(outline(layout), number)) != number:
                along = sorted(layout, key=layout.__getitem__)
                yield fault(f"Layout {number}, which runs {names.order(along)}, repeats layout {first}.", along)

    return [
        verdict("Each layout keeps every length, on distinct points.", broken()),
        verdict("No layout is a shift or a mirror image of another.", repeated()),
    ]


def no_layout(graph: Graph, names: Names, lengths: Mapping[Edge, Length], vertices: Collection[int]) -> list[Check]:
    """Tries each vertex on both sides of an earlier neighbour. Where that takes too long, it claims nothing."""
    claim = f"Trying both directions of each edge finds no layout of these {len(vertices)} vertices."
    scale = lcm(*(length.denominator for length in lengths.values()))
    whole = {pair: int(length * scale) for pair, length in lengths.items()}
    trials = 0
    along: list[int] = []
    for part, _ in graph.components_outside(set(graph.vertices).difference(vertices)):
        order = [min(part)]
        for here in order:
            order += sorted((graph.neighbours[here] & part).difference(order))
        stack = [{order[0]: 0}]
        while stack and len(stack[-1]) < len(order):
            if (trials := trials + 1) > MAX_TRIALS:
                return []
            placed = stack.pop()
            vertex = order[len(placed)]
            ties = [(placed[v], whole[edge(v, vertex)]) for v in graph.neighbours[vertex] if v in placed]
            points = set.intersection(*({at - length, at + length} for at, length in ties))
            stack += [{**placed, vertex: point} for point in points.difference(placed.values())]
        if not stack:
            return [verdict(claim, [])]
        along += sorted(order, key=stack[-1].__getitem__)
    return [verdict(claim, [fault(f"There is one, which runs {names.order(along)}.", along)])]
