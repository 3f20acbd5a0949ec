"""Long work says how far it has come, to whoever is watching."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar

Watcher = Callable[[str, float | None], None]

_watcher: ContextVar[Watcher | None] = ContextVar("watcher", default=None)


def report(text: str, share: float | None = None) -> None:
    """`share` is the part done, from 0 to 1, where that is known. Call this a few times a second at most."""
    if watcher := _watcher.get():
        watcher(text, share)


@contextmanager
def watching(watcher: Watcher) -> Iterator[None]:
    token = _watcher.set(watcher)
    try:
        yield
    finally:
        _watcher.reset(token)
