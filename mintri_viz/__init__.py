"""Step through minimal triangulation algorithms."""

from mintri_viz.api.engine import record, solve
from mintri_viz.api.run import Run
from mintri_viz.core.errors import InputError
from mintri_viz.core.steps import Step

__all__ = ["InputError", "Run", "Step", "record", "solve"]
