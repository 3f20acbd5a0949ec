"""Where vertices, edges, labels and bags stand."""
