"""How much the workers may do."""

import os
from dataclasses import dataclass


@dataclass(frozen=True)
class Limits:
    workers: int = min((os.cpu_count() or 1) + 1, 8)
    seconds: float = 300
    megabytes: float = 3_000
    waiting: int = 128
    """Jobs that have not had a turn."""
    waiting_long: int = 16
    """Jobs that have proved long, and wait for another turn."""
    short_seconds: float = 2
    patience_seconds: float = 10
    """How long a job goes on with nobody waiting for it."""
    idle_seconds: float = 120
    idle_megabytes: float = 350
    """A worker that has been idle for so long, or that a job has left so large, is ended."""
