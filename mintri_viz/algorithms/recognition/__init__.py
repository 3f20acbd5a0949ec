"""Tests of chordality, and what a chordal graph makes easy."""

from mintri_viz.algorithms.recognition.chordal import CHORDAL
from mintri_viz.algorithms.recognition.colouring import COLOURING
from mintri_viz.algorithms.recognition.lb_check import LB_CHECK

ALGORITHMS = (CHORDAL, LB_CHECK, COLOURING)
