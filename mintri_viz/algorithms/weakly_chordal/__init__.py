"""Weakly chordal graphs: recognition, edge orders, rigidity and linear layouts."""

from mintri_viz.algorithms.weakly_chordal.layouts.linear_layouts import LINEAR_LAYOUTS
from mintri_viz.algorithms.weakly_chordal.recognition.chordal_bipartite import CHORDAL_BIPARTITE
from mintri_viz.algorithms.weakly_chordal.recognition.edge_check import WEAKLY_CHORDAL
from mintri_viz.algorithms.weakly_chordal.recognition.peripheral_order import PERIPHERAL_ORDER
from mintri_viz.algorithms.weakly_chordal.rigidity.rigidity_tree import RIGIDITY_TREE

ALGORITHMS = (WEAKLY_CHORDAL, PERIPHERAL_ORDER, CHORDAL_BIPARTITE, RIGIDITY_TREE, LINEAR_LAYOUTS)
