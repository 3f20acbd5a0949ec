"""The search for a cheaper triangulation: simulated annealing on the elimination tree, a part at a time."""
