"""Verdicts on answers, from the definitions alone. Nothing here shares logic with an algorithm."""
