"""The Compare page: two algorithms, orders or strategies on one graph."""
