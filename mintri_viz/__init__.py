"""Step through minimal triangulation algorithms."""

from mintri_viz.algorithms.search.endings import OrderCheck
from mintri_viz.algorithms.search.labelling import InclusionError, Labelling, check_inclusion
from mintri_viz.algorithms.search.searches import label_search
from mintri_viz.api.engine import record, solve
from mintri_viz.api.generate import generate
from mintri_viz.api.inspection.findings import inspect
from mintri_viz.api.inspection.report import Report
from mintri_viz.api.orders import check_order
from mintri_viz.api.run import Run
from mintri_viz.core.errors import InputError
from mintri_viz.core.steps import Step
from mintri_viz.formats import read_graph, write_graph

__all__ = [
    "InclusionError",
    "InputError",
    "Labelling",
    "OrderCheck",
    "Report",
    "Run",
    "Step",
    "check_inclusion",
    "check_order",
    "generate",
    "inspect",
    "label_search",
    "read_graph",
    "record",
    "solve",
    "write_graph",
]
