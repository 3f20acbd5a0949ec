"""Reading and writing graph files."""

from mintri_viz.formats.catalogue import FORMATS
from mintri_viz.formats.errors import AmbiguousInput, Misfit, choices_of
from mintri_viz.formats.limits import MAX_BYTES
from mintri_viz.formats.reading import parse_graph, read_graph, understand
from mintri_viz.formats.result import Reading
from mintri_viz.formats.source.decoding import ENCODINGS
from mintri_viz.formats.writing.answers import write_decomposition, write_order, write_table
from mintri_viz.formats.writing.graphs import WRITERS, write_graph, write_shown_graph

__all__ = [
    "ENCODINGS",
    "FORMATS",
    "MAX_BYTES",
    "WRITERS",
    "AmbiguousInput",
    "Misfit",
    "Reading",
    "choices_of",
    "parse_graph",
    "read_graph",
    "understand",
    "write_decomposition",
    "write_graph",
    "write_order",
    "write_shown_graph",
    "write_table",
]
