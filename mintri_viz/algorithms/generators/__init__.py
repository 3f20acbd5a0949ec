"""Seeded generators of graphs, over the vertices 0..n-1."""
