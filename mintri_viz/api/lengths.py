"""Chooses edge lengths for the linear layouts."""

from __future__ import annotations

from random import Random
from typing import Any

from mintri_viz.algorithms.weakly_chordal.chosen_lengths import freest_lengths, valid_lengths
from mintri_viz.algorithms.weakly_chordal.parts import structure_of
from mintri_viz.core.chooser import Chooser
from mintri_viz.core.instance import Instance, UserGraph


def choose_lengths(graph: UserGraph, *, seed: int = 0, most_layouts: bool = False) -> dict[tuple[Any, Any], int]:
    """A whole length for each edge, such that the graph has a linear layout, or else as many as any lengths allow.

    Like the layouts themselves, this refuses a graph that is not weakly chordal, and names its hole or antihole.

    >>> import networkx as nx
    >>> sorted(choose_lengths(nx.cycle_graph(4), most_layouts=True).values())
    [1, 1, 2, 2]
    """
    instance, rng = Instance(graph), Random(seed)
    structure = structure_of(instance.graph, Chooser(len(instance.vertices)), instance.names)
    lengths = freest_lengths(structure, rng) if most_layouts else valid_lengths(instance.graph, rng)
    return {(instance.vertices[a], instance.vertices[b]): lengths[a, b] for a, b in sorted(lengths)}
