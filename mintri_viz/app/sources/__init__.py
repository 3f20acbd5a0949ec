"""The sidebar's ways to a graph."""
