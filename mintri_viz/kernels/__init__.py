"""Compiled twins of the stepping algorithms, for large graphs.

Each gives exactly its twin's answer, ties included. Every module here but this one and `pacing` loads
numba, so ask `available()` before importing any of them.
"""

from functools import cache
from importlib import import_module


@cache
def available() -> bool:
    """Whether numba can compile here. Asking loads it."""
    try:
        numba = import_module("numba")
    except (ImportError, OSError):
        return False
    return not numba.config.DISABLE_JIT
