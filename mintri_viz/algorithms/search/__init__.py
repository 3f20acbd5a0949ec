"""Searches that number the vertices from n down to 1, guided by labels."""

from mintri_viz.algorithms.search.mcs_m import MCS_M

ALGORITHMS = (MCS_M,)
