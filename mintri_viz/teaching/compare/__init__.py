"""Compare: two runs on one graph, stepped together."""
