"""The page's style, and its drawings: `st.html` would strip an SVG, and cannot report a click."""

from collections.abc import Callable
from functools import cache
from pathlib import Path
from typing import Any

import streamlit as st

from mintri_viz.render.charts.witness import colour_variables

_HERE = Path(__file__).parent

STYLE = f"<style>.st-key-inspect {{{colour_variables()}}}{(_HERE / 'inspect.css').read_text('utf-8')}</style>"


@cache
def _component(runtime: int) -> Callable[..., Any]:
    script = (_HERE / "markup.js").read_text("utf-8")
    return st.components.v2.component("mintri_markup", js=script, isolate_styles=False)


def markup(html: str, key: str) -> None:
    """Nothing is sanitised, so every name in `html` must be escaped."""
    _component(id(st.runtime.get_instance()))(key=key, data=html, on_choice_change=lambda: None)
