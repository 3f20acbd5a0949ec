"""All minimal separators, and all minimal triangulations."""
