"""Reading and writing graph files."""

from mintri_viz.formats.catalogue import FORMATS
from mintri_viz.formats.errors import AmbiguousInput
from mintri_viz.formats.limits import MAX_BYTES
from mintri_viz.formats.reading import parse_graph, read_graph

__all__ = ["FORMATS", "MAX_BYTES", "AmbiguousInput", "parse_graph", "read_graph"]
