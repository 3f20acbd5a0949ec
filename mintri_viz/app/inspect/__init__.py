"""The Inspect page: what a graph of any size is like."""
