"""The formats that can be read."""

from collections.abc import Callable
from dataclasses import dataclass

from mintri_viz.formats.dimacs import read_dimacs
from mintri_viz.formats.draft import Draft
from mintri_viz.formats.edge_list import read_edge_list


@dataclass(frozen=True)
class Format:
    title: str
    read: Callable[[str, Draft], None]


FORMATS = {
    "edge-list": Format("Edge list", read_edge_list),
    "pace": Format("PACE", read_dimacs),
    "dimacs": Format("DIMACS", read_dimacs),
}
