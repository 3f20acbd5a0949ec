"""The gallery."""

from dataclasses import replace

import streamlit as st

from mintri_viz.app.session.messages import Opened
from mintri_viz.app.visit import send, session
from mintri_viz.app.widgets import bound_choice
from mintri_viz.work.gallery import gallery
from mintri_viz.work.work import Work


def examples() -> None:
    st.selectbox(
        "Example", format_func=lambda name: gallery()[name].title,
        placeholder="Choose an example", label_visibility="collapsed",
        **bound_choice("example", gallery(), session().project.setup.example, _open),
    )  # fmt: skip


def _open(name: str | None) -> None:
    if name:
        send(Opened(replace(Work.of_example(name), mode=session().project.explore.mode)))
