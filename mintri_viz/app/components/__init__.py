"""The app's parts that run in the browser."""

from collections.abc import Callable, Mapping, Sequence
from functools import cache
from pathlib import Path
from typing import Any

import streamlit as st

from mintri_viz.render.web import bundle

_HERE = Path(__file__).parent


@cache
def _source(name: str) -> str:
    return (_HERE / name).read_text("utf-8")


@cache
def _component(name: str, runtime: int) -> Callable[..., Any]:
    """A component is registered with the running Streamlit, so once for each."""
    js = _source(f"{name}.js")
    css = _source(f"{name}.css") if (_HERE / f"{name}.css").exists() else None
    return st.components.v2.component(
        f"mintri_{name}", js=f"{bundle.script()}\n{js}" if name == "loader" else js, css=css
    )


def _mount(name: str, key: str, data: object = None, **callbacks: Callable[[], None]) -> None:
    _component(name, id(st.runtime.get_instance()))(key=key, data=data, **callbacks)


def _rerun_only() -> None:
    """Streamlit passes on only the state for which there is a callback."""


def message_of(key: str, name: str) -> dict[str, Any]:
    """What the component with this key has last sent under this name."""
    message = (st.session_state.get(key) or {}).get(name)
    return message if isinstance(message, dict) else {}


def load_player() -> None:
    """Streamlit sends a component's code again with each change of its data, so the large script has no data."""
    _mount("loader", "loader")


def player(data: Mapping[str, Any], key: str, *, main: bool = False, height: str = "") -> None:
    """`data` is `render.screen.screen_json`'s. The `main` player takes the page's keys and puts its step in the URL."""
    _mount("player", key, {"player": data, "main": main, "height": height}, on_inbox_change=_rerun_only)


def sorter(names: Sequence[str], key: str, version: str) -> None:
    """Chips to drag into order. It sends `sorted`: the `version` it was given, and the names as they now stand."""
    _mount("sorter", key, {"names": names, "version": version}, on_sorted_change=_rerun_only)


def keeper(data: Mapping[str, Any]) -> None:
    _mount("keeper", "keeper", data, on_kept_change=_rerun_only)
