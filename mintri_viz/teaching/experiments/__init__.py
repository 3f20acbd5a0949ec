"""The papers' experiments, to be repeated."""
