"""The algorithms, one to a file, each with its pseudocode and narration."""
