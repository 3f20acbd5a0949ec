"""Exact answers, which show how far minimal is from minimum. They can take exponential time, so each has a budget."""

from mintri_viz.algorithms.exact.listing.all_triangulations import ALL_TRIANGULATIONS
from mintri_viz.algorithms.exact.listing.minimal_separators import MINIMAL_SEPARATORS
from mintri_viz.algorithms.exact.optimum.minimum_fill import MINIMUM_FILL
from mintri_viz.algorithms.exact.optimum.treewidth import TREEWIDTH

ALGORITHMS = (MINIMAL_SEPARATORS, ALL_TRIANGULATIONS, MINIMUM_FILL, TREEWIDTH)
