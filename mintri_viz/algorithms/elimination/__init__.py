"""Algorithms that give each vertex one turn, in any order."""

from mintri_viz.algorithms.elimination.elimination_game import ELIMINATION_GAME
from mintri_viz.algorithms.elimination.lb_elimination import LB_ELIMINATION
from mintri_viz.algorithms.elimination.lb_independent_sets import LB_INDEPENDENT_SETS
from mintri_viz.algorithms.elimination.lb_triang import LB_TRIANG
from mintri_viz.algorithms.elimination.minimal_chordal import MINIMAL_CHORDAL
from mintri_viz.algorithms.elimination.repeated_mcs import REPEATED_MCS

ALGORITHMS = (LB_TRIANG, LB_ELIMINATION, LB_INDEPENDENT_SETS, ELIMINATION_GAME, MINIMAL_CHORDAL, REPEATED_MCS)
