"""The ways to lay a graph on a line."""
