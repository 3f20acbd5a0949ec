"""Graphs and answers as text that other programs read."""
