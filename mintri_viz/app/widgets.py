"""Widgets that show a part of the session, and report only what the user has put there."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import Any

import streamlit as st
from streamlit.runtime.scriptrunner import get_script_run_ctx
from streamlit.runtime.uploaded_file_manager import UploadedFile

from mintri_viz.app.visit import is_on_screen, screen_number


@dataclass
class _Shown:
    version: int
    content: tuple[object, str]
    screen: int
    changed: Callable[[Any], object]
    """It is held here because Streamlit keeps the callback of every widget that has been, and it may hold a graph."""
    by_user: bool = False


def bound(name: str, value: object, changed: Callable[[Any], object], owner: str = "") -> dict[str, Any]:
    """The arguments for a widget that shows `value`, and calls `changed` with what the user puts there.

    The browser may send a widget's old content back after `value` has changed, or after the widget has left the
    screen, and that must not pass for the user's input. So either makes a new widget, whereas the user's own change
    leaves the widget, and the focus, in place. With another `owner`, text that was refused goes too.
    """
    state, content = st.session_state, (value, owner)
    before: _Shown | None = state.get(f"{name} bound")
    lasts = before and is_on_screen(before.screen) and (before.content == content or before.by_user)
    version = 0 if before is None else before.version if lasts else before.version + 1
    key = f"{name} {version}"
    if lasts and before and before.content != content and state.get(key) != value:
        state[key] = value
    state[f"{name} bound"] = _Shown(version, content, screen_number(), changed)

    def on_change() -> None:
        shown: _Shown = state[f"{name} bound"]
        if shown.version == version and is_on_screen(shown.screen):
            shown.by_user = True
            shown.changed(state[key])

    # As the default, since a value that is only set is sent once, and may be lost with a run that is overtaken.
    return {"key": key, "on_change": on_change, "value": value}


def bound_choice(name: str, options: Iterable[Any], value: object, changed: Callable[[Any], object]) -> dict[str, Any]:
    """As `bound`, for a select box or radio buttons, with their options."""
    listed, arguments = list(options), bound(name, value, changed)
    del arguments["value"]
    return arguments | {"options": listed, "index": listed.index(value) if value in listed else None}


def file_input(label: str, taken: Callable[[str, bytes], object], megabytes: int | None = None) -> None:
    """Hands a file's name and content over once, and is then empty again."""
    state, counter = st.session_state, f"{label} uploads"
    number = state.get(counter, 0)

    def on_change() -> None:
        if number == state.get(counter, 0) and isinstance(file := state.get(f"{label} {number}"), UploadedFile):
            taken(file.name, file.getvalue())
            state[counter] = number + 1
            # Streamlit would hold the file until the visit ends, as only the widget's own button removes it.
            context = get_script_run_ctx()
            if context and (remove := getattr(context.uploaded_file_mgr, "remove_file", None)):
                remove(context.session_id, file.file_id)

    st.file_uploader(label, key=f"{label} {number}", on_change=on_change, max_upload_size=megabytes)
