"""Drawings that are no step of a run: plots, matrices, witnesses and the map of atoms."""
