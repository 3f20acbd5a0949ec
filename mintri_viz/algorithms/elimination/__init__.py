"""Algorithms that give each vertex one turn, in any order."""

from mintri_viz.algorithms.elimination.lb_triang import LB_TRIANG

ALGORITHMS = (LB_TRIANG,)
