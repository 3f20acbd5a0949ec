"""Algorithms that build a tree of bags."""

from mintri_viz.algorithms.decomposition.atom_tree import ATOM_TREE
from mintri_viz.algorithms.decomposition.clique_tree import CLIQUE_TREE
from mintri_viz.algorithms.decomposition.lb_treedecomp import LB_TREEDECOMP

ALGORITHMS = (LB_TREEDECOMP, CLIQUE_TREE, ATOM_TREE)
