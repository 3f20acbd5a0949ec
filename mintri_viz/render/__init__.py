"""Turns steps into pictures and text. It knows roles and layers, never a particular algorithm."""
