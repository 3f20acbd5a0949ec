"""The graph that the browser's editor sends."""

from collections.abc import Mapping
from decimal import Decimal
from typing import Any

import networkx as nx

from mintri_viz.core.chordality import chordless_cycle
from mintri_viz.core.errors import InputError
from mintri_viz.core.indexed_graph import IndexedGraph, UserGraph
from mintri_viz.core.limits import require_steppable
from mintri_viz.render.layout.geometry import Geometry
from mintri_viz.render.web.protocol import UNIT, Json, graph_json
from mintri_viz.work.work import Work


def keys_of(graph: UserGraph) -> list[str]:
    """The editor's lasting names for the vertices, by which the order follows a renamed one."""
    return [str(data.get("key", vertex)) for vertex, data in graph.nodes(data=True)]


def editor_json(work: Work) -> Json:
    indexed, keys = IndexedGraph(work.graph), keys_of(work.graph)
    cycle = chordless_cycle(indexed.graph)
    badge = {"revision": work.graph.graph.get("revision", 0), "cycle": [keys[v] for v in cycle] if cycle else None}
    return {"graph": graph_json(indexed, Geometry.of(indexed)), "badge": badge}


def with_drawing(work: Work, drawing: Mapping[str, Any]) -> Work:
    """A drawn vertex is known by its name."""
    try:
        require_steppable(len(drawing["vertices"]), len(drawing["edges"]))
        graph: UserGraph = nx.Graph(revision=int(drawing["revision"]))
        names = {str(vertex["key"]): str(vertex["name"]) for vertex in drawing["vertices"]}
        for (key, name), vertex in zip(names.items(), drawing["vertices"], strict=True):
            graph.add_node(name, key=key, pos=(round(vertex["x"] / UNIT, 3), round(-vertex["y"] / UNIT, 3)))
        for a, b, length in drawing["edges"]:
            graph.add_edge(names[a], names[b], **({} if length is None else {"length": _length(str(length))}))
    except InputError:
        raise
    except (KeyError, TypeError, ValueError):
        raise InputError("The drawing arrived damaged, so the graph is as it was before.") from None
    key_of = dict(zip(work.graph, keys_of(work.graph), strict=True))
    order = [names[key_of[vertex]] for vertex in work.order if key_of[vertex] in names]
    return work.with_graph(graph, "Your graph" if work.example else work.title, order)


def _length(text: str) -> object:
    """A number where that is exact, and otherwise the text."""
    try:
        number = int(text) if text.isdigit() else float(text)
        return number if Decimal(repr(number)) == Decimal(text) else text
    except (ValueError, ArithmeticError):
        return text
