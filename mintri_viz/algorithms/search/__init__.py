"""Searches that number the vertices from n down to 1, guided by labels."""

from mintri_viz.algorithms.search.mcs_m import MCS_M
from mintri_viz.algorithms.search.searches import LEX_BFS, LEX_DFS, LEX_DFS_M, LEX_M, MCS, MNS, MNS_M

ALGORITHMS = (LEX_BFS, MCS, LEX_DFS, MNS, MCS_M, LEX_M, LEX_DFS_M, MNS_M)
