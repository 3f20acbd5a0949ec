"""What a reader understood: the graph, and where its first edges stand in the text."""

from __future__ import annotations

from dataclasses import dataclass

import networkx as nx

from mintri_viz.core.names import count


@dataclass(frozen=True)
class EdgeSource:
    source: str
    target: str
    line: int
    """0 where it is not known."""


@dataclass(frozen=True)
class Reading:
    format: str
    graph: nx.Graph[str]
    first_edges: tuple[EdgeSource, ...] = ()

    @property
    def size(self) -> str:
        return f"{count(len(self.graph), 'vertex', 'vertices')}, {count(self.graph.number_of_edges(), 'edge')}"
