"""The rigid parts and flexible quadrilaterals, and their tree."""
