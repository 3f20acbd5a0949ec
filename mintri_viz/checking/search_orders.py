"""Checks of a label search's picks, by Characterization 3.4: from the graph, its fill and the order alone."""

from collections.abc import Callable, Collection, Sequence
from dataclasses import dataclass
from typing import Any

import networkx as nx

from mintri_viz.checking.faults import Fault, Faults, fault, not_each_once, verdict
from mintri_viz.core.certificate import Check
from mintri_viz.core.graph import Edge, Graph
from mintri_viz.core.names import Names


@dataclass(frozen=True)
class PickRule:
    """A labelling structure, and whether labels compete only within a component of the unnumbered vertices."""

    initial: Any
    increased: Callable[[Any, int, int], Any]
    less: Callable[[Any, Any], bool]
    by_component: bool
    best: str
    """What each pick must have, in words."""


def legal_picks(graph: Graph, names: Names, rule: PickRule, order: Sequence[int], fill: Collection[Edge] = ()) -> Check:
    def faults() -> Faults:
        yield from not_each_once(graph, names, order, "the order")
        if illegal := _first_illegal(graph, names, rule, order, fill):
            yield illegal[1]

    return verdict(f"Worked out afresh from the order, each pick had {rule.best}.", faults())


def first_illegal_pick(
    graph: Graph, names: Names, rule: PickRule, order: Sequence[int], fill: Collection[Edge], position: int
) -> Check:
    def faults() -> Faults:
        illegal = _first_illegal(graph, names, rule, order, fill)
        if illegal is None or illegal[0] > position:
            yield fault(f"Nothing beats {names[order[position]]} at that pick.", [order[position]])
        elif illegal[0] < position:
            yield illegal[1]

    return verdict(f"Worked out afresh from the order, pick {position + 1} is the first illegal one.", faults())


def _first_illegal(
    graph: Graph, names: Names, rule: PickRule, order: Sequence[int], fill: Collection[Edge]
) -> tuple[int, Fault] | None:
    n, filled = len(order), graph.with_edges(fill)
    rest: nx.Graph[int] = nx.Graph(graph.edges())
    rest.add_nodes_from(order)
    label = dict.fromkeys(order, rule.initial)
    for position, v in enumerate(order):
        rivals = nx.node_connected_component(rest, v) if rule.by_component else rest
        if better := [u for u in rivals if rule.less(label[v], label[u])]:
            return position, fault(f"At pick {position + 1}, {names[min(better)]} beats {names[v]}.", [v, min(better)])
        rest.remove_node(v)
        for u in filter(rest.has_node, filled.neighbours[v]):
            label[u] = rule.increased(label[u], n - position, n)
    return None
