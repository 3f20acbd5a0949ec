"""Whether a graph is weakly chordal, and the edge orders that show it."""
