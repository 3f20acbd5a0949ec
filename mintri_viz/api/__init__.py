"""The public functions that stand on every layer below, and `Run`."""
