"""The one pool of this server, and the compiling of kernels in the background."""

import atexit
import math
from threading import Lock, Thread

from mintri_viz.app.workers.job import Job
from mintri_viz.app.workers.limits import Limits
from mintri_viz.app.workers.pool import Pool
from mintri_viz.engine.warm_up import warm_up

_lock = Lock()
_pools: list[Pool] = []


def shared_pool(limits: Limits | None = None) -> Pool:
    """The first call sets the limits."""
    with _lock:
        if not _pools:
            _pools.append(Pool(limits or Limits()))
            atexit.register(_pools[0].close)
        return _pools[0]


def warm_up_in_background() -> Job:
    """Fills the kernels' cache on disk from a process of its own, which then ends and gives its memory back."""
    pool = Pool(Limits(workers=1, seconds=1_800, patience_seconds=math.inf))
    job = pool.submit(Job(warm_up))

    def see_out() -> None:
        while not job.finished:
            job.wait(60)
        pool.close()

    Thread(target=see_out, daemon=True).start()
    return job
