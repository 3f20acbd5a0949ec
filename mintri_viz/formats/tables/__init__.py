"""Edge lists and matrices in rows and columns."""
