"""Work for the pool's tests. A worker imports it by name."""

import os
import sys
import time
from pathlib import Path

from mintri_viz import InputError, generate, solve
from mintri_viz.core.progress import report


class TwoPartError(InputError):
    def __init__(self, vertex, cause):
        super().__init__(f"{vertex}: {cause}")


def refuse_in_two_parts():
    raise TwoPartError("a", "no such vertex")


def count_until(gate):
    """Gives its process id and a 1, and a 2 once the file exists."""
    yield os.getpid()
    report("Half way", 0.5)
    yield 1
    while not Path(gate).exists():
        time.sleep(0.01)
    yield 2


def hoard():
    kept = []
    for _ in range(100):
        kept.append(b"x" * 10_000_000)
        time.sleep(0.02)


def chatter():
    print("This is no part of the answer.", flush=True)
    os.write(1, b"Nor is this.")
    return 7


def modules_after_a_small_run():
    solve("mcs-m", generate("cycle", 30))
    return set(sys.modules)
