"""Shows the progress of long work on standard error."""

import sys
from collections.abc import Iterator
from contextlib import contextmanager
from time import monotonic

from mintri_viz.core.progress import watching

QUIET_SECONDS = 1.0

_SECONDS_BETWEEN_LINES = 2.0
_WIDTH = 60


@contextmanager
def showing_progress() -> Iterator[None]:
    """On a terminal it is one line that is written over and at last wiped, and elsewhere a line now and then."""
    due, terminal = monotonic() + QUIET_SECONDS, sys.stderr.isatty()

    def write(text: str) -> None:
        line = f"{text[:_WIDTH]:<{_WIDTH}}\r" if terminal else f"{text}\n"
        print(line, end="", file=sys.stderr, flush=True)

    def show(text: str, share: float | None) -> None:
        nonlocal due
        if monotonic() >= due:
            write(text if share is None else f"{text} ({share:.0%})")
            due = monotonic() + (0 if terminal else _SECONDS_BETWEEN_LINES)

    try:
        with watching(show):
            yield
    finally:
        if terminal:
            write("")
