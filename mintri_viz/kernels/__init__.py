"""Compiled twins of the stepping algorithms, for large graphs.

Each gives exactly its twin's answer, ties included. Every module here but this one and `pacing` loads
numba, so ask `available()` before importing any of them.
"""

from functools import cache


@cache
def available() -> bool:
    """Whether numba can compile here. Asking loads it."""
    try:
        from numba.core import config
    except (ImportError, OSError):
        return False
    return not config.DISABLE_JIT  # type: ignore[attr-defined]  # numba sets it at run time
