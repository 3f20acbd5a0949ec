"""Ways to learn from a run other than watching it."""
