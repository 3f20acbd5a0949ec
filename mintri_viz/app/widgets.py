"""Widgets that show a part of the session."""

from collections.abc import Callable
from typing import Any

import streamlit as st


def bound(name: str, value: object, changed: Callable[[Any], object], owner: str = "") -> dict[str, Any]:
    """The arguments for a widget that shows `value`, and calls `changed` with what the user puts there.

    A busy page may send a widget's old content back after `value` has changed, and that must not pass for the user's
    input. So such a change makes a new widget, whereas the user's own leaves the widget, and the focus, in place.
    With another `owner`, text that was refused goes too.
    """
    state = st.session_state
    version, shown, by_user = state.get(f"{name} bound", (0, None, False))
    version += shown != (value, owner) and not by_user
    key = f"{name} {version}"
    if key not in state or shown != (value, owner):
        state[key] = value
    state[f"{name} bound"] = version, (value, owner), False
    # Streamlit keeps the callback of every widget that has been, and `changed` may hold a whole graph.
    state[f"{name} changed"] = changed

    def on_change() -> None:
        # Streamlit calls this for a widget that is gone, too.
        latest, on_show, _ = state[f"{name} bound"]
        if latest == version:
            state[f"{name} bound"] = version, on_show, True
            state[f"{name} changed"](state[key])

    return {"key": key, "on_change": on_change}
