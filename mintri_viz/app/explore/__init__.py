"""The Explore page: one graph and one algorithm, to edit, watch, choose or practise."""
