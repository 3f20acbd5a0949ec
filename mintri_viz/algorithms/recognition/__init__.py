"""Tests of chordality. Each ends on a certificate, whichever the answer."""

from mintri_viz.algorithms.recognition.chordal import CHORDAL
from mintri_viz.algorithms.recognition.lb_check import LB_CHECK

ALGORITHMS = (CHORDAL, LB_CHECK)
