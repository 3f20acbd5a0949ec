"""The treewidth and the minimum fill."""
