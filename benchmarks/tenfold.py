"""Time and memory of a job, and of the same job on ten times the input."""

import gc
import tracemalloc
from collections.abc import Callable
from statistics import fmean
from time import process_time

Job = Callable[[], object]


def seconds(job: Job) -> float:
    gc.collect()
    start = process_time()
    answer = job()
    spent = process_time() - start
    del answer
    return spent


def seconds_of_both(small: Job, large: Job) -> tuple[float, float]:
    """The best of four turns. Turns of equal length let a change in the machine's load fall on both sizes alike."""
    turns = [(fmean(seconds(small) for _ in range(10)), seconds(large)) for _ in range(4)]
    return min(quick for quick, _ in turns), min(slow for _, slow in turns)


def peak_bytes(job: Job) -> int:
    tracemalloc.start()
    job()
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return peak
