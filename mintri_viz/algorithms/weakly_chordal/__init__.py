"""Weakly chordal graphs: recognition, edge orders, rigidity and linear layouts."""

from mintri_viz.algorithms.weakly_chordal.recognition import WEAKLY_CHORDAL

ALGORITHMS = (WEAKLY_CHORDAL,)
