"""One visitor's state, which all pages share."""

from __future__ import annotations

import secrets
from collections.abc import Callable, Hashable
from dataclasses import dataclass, field
from typing import Any, NoReturn, TypeVar

import streamlit as st

from mintri_viz.work.work import Work

Value = TypeVar("Value")


@dataclass
class Desk:
    work: Work = field(default_factory=Work.of_example)
    token: str = field(default_factory=lambda: secrets.token_hex(6))
    """Tells this visit from one before a reload or a server restart."""
    loads: int = 0
    """Counts the graphs that did not come from the browser's own editor."""
    changes: int = 0
    """Counts all changes of `work`."""
    previous: Work | None = None
    """The work that the latest graph replaced."""
    mode: str = "watch"
    message: str = ""
    """An error to show until the work next changes."""
    pages: dict[str, Any] = field(default_factory=dict)
    _kept: dict[str, tuple[Hashable, Any]] = field(default_factory=dict)

    @property
    def graph_id(self) -> str:
        return f"{self.token} {self.loads}"

    def change(self, work: Work) -> None:
        """Other settings for the same graph, or the graph as the browser's editor has it."""
        self.work, self.message = work, ""
        self.changes += 1

    def open(self, work: Work) -> None:
        """Another graph."""
        self.previous = self.work
        self.loads += 1
        self.change(work.placed())

    def kept(self, slot: str, ticket: Hashable, make: Callable[[], Value]) -> Value:
        """A cache with one entry a slot, which lives and dies with this visit."""
        if slot not in self._kept or self._kept[slot][0] != ticket:
            self._kept.pop(slot, None)
            self._kept[slot] = (ticket, make())
        value: Value = self._kept[slot][1]
        return value


def desk() -> Desk:
    if "desk" not in st.session_state:
        st.session_state["desk"] = Desk()
    found: Desk = st.session_state["desk"]
    return found


def open_in_explore(work: Work, mode: str = "watch") -> NoReturn:
    desk().open(work)
    desk().mode = mode
    st.switch_page(desk().pages["explore"])


def bound(name: str, value: object, changed: Callable[[Any], object]) -> dict[str, Any]:
    """The arguments for a widget that shows `value`, and calls `changed` with what the user puts there.

    A busy page may send a widget's old content back after `value` has changed, and that must not pass for the user's
    input. So such a change makes a new widget, whereas the user's own leaves the widget, and the focus, in place.
    """
    state = st.session_state
    version, shown, by_user = state.get(f"{name} bound", (0, None, False))
    version += shown != (value,) and not by_user
    key = f"{name} {version}"
    if key not in state or shown != (value,):
        state[key] = value
    state[f"{name} bound"] = version, (value,), False
    # Streamlit keeps the callback of every widget that has been, and `changed` may hold a whole graph.
    state[f"{name} changed"] = changed

    def on_change() -> None:
        # Streamlit calls this for a widget that is gone, too.
        latest, on_show, _ = state[f"{name} bound"]
        if latest == version:
            state[f"{name} bound"] = version, on_show, True
            state[f"{name} changed"](state[key])

    return {"key": key, "on_change": on_change}
