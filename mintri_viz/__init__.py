"""Step through minimal triangulation algorithms."""

from mintri_viz.algorithms.search.endings import OrderCheck
from mintri_viz.algorithms.search.labelling import InclusionError, Labelling, check_inclusion
from mintri_viz.algorithms.search.searches import label_search
from mintri_viz.api.atom_costs import atom_costs
from mintri_viz.api.engine import record, solve
from mintri_viz.api.generate import generate, record_generation
from mintri_viz.api.inspection.findings import inspect
from mintri_viz.api.inspection.report import Report
from mintri_viz.api.lengths import choose_lengths
from mintri_viz.api.orders import check_order
from mintri_viz.api.run import Run
from mintri_viz.core.errors import InputError
from mintri_viz.core.steps import Step
from mintri_viz.formats import read_graph, write_graph
from mintri_viz.teaching.experiments.runner import experiment

__all__ = [
    "InclusionError",
    "InputError",
    "Labelling",
    "OrderCheck",
    "Report",
    "Run",
    "Step",
    "atom_costs",
    "check_inclusion",
    "check_order",
    "choose_lengths",
    "experiment",
    "generate",
    "inspect",
    "label_search",
    "read_graph",
    "record",
    "record_generation",
    "solve",
    "write_graph",
]
