"""The frame around every page."""

import gc
from functools import cache
from pathlib import Path

import streamlit as st

from mintri_viz.app import components
from mintri_viz.app.compare.page import compare
from mintri_viz.app.desk import desk
from mintri_viz.app.experiments.page import experiments
from mintri_viz.app.explore.page import explore
from mintri_viz.app.inspect.page import inspect
from mintri_viz.app.keeping import keep_work, restore_work
from mintri_viz.app.lessons.page import lessons
from mintri_viz.app.notices import notice
from mintri_viz.core.errors import InputError

HERE = Path(__file__).parent
STYLE = f"<style>{(HERE / 'page.css').read_text('utf-8')}</style>"


def main() -> None:
    st.set_page_config("mintri-viz", (HERE / "icon.svg").read_text("utf-8"), "wide", initial_sidebar_state=270)
    pages = {
        "explore": st.Page(explore, title="Explore", default=True),
        "compare": st.Page(compare, title="Compare", url_path="compare"),
        "inspect": st.Page(inspect, title="Inspect", url_path="inspect"),
        "lessons": st.Page(lessons, title="Lessons", url_path="lessons"),
        "experiments": st.Page(experiments, title="Experiments", url_path="experiments"),
    }
    page = st.navigation(list(pages.values()), position="top")
    desk().pages = pages
    st.html(STYLE)
    with st.container(key="unseen"):
        components.load_player()
        keeper = st.container()
    restore_work()
    try:
        page.run()
    except InputError as error:
        notice(str(error))
    with keeper:
        keep_work(in_address=page is pages["explore"])
    _settle_in()


@cache
def _settle_in() -> None:
    """The first page has loaded the libraries. Each full collection would walk them again, and hold up all visitors.

    The price is that this one visit is never collected.
    """
    gc.collect()
    gc.freeze()
