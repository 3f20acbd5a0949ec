"""The sidebar's choice of an algorithm, with its options."""

from collections.abc import Mapping
from typing import Any

import networkx as nx
import streamlit as st

from mintri_viz.algorithms.catalogue import CATALOGUE
from mintri_viz.app.desk import desk
from mintri_viz.app.jobs import JobStopped, forget_job, run_job
from mintri_viz.app.notices import notice, remark
from mintri_viz.app.option_widgets import option_widgets
from mintri_viz.core.algorithm import Algorithm, Question
from mintri_viz.core.errors import InputError
from mintri_viz.engine.lengths import choose_lengths
from mintri_viz.work.work import Work


def algorithm_panel() -> None:
    here = desk()

    def changed(options: Mapping[str, Any]) -> None:
        here.change(here.work.restarted(options=options))

    algorithm = here.work.chosen
    st.header("Algorithm", anchor=False)
    if st.button(
        algorithm.title, key="algorithm", icon=":material/expand_more:", icon_position="right", width="stretch"
    ):
        _picker(algorithm)
    remark(algorithm.summary)
    option_widgets(here.work, "option", changed)
    if "lengths" in algorithm.inputs and here.work.steppable:
        _lengths()


@st.dialog("What do you want to know?", width="large")
def _picker(current: Algorithm) -> None:
    tabs = st.tabs([question.value for question in Question], default=current.question.value)
    for question, tab in zip(Question, tabs, strict=True):
        with tab.container(gap="xsmall"):
            for algorithm in CATALOGUE.values():
                if algorithm.question is question:
                    _entry(algorithm, algorithm is current)


def _entry(algorithm: Algorithm, current: bool) -> None:
    here = desk()
    with st.container(horizontal=True, vertical_alignment="center"):
        if st.button(
            algorithm.title, key=f"pick {algorithm.name}", type="primary" if current else "secondary", width=230
        ):
            here.change(here.work.with_algorithm(algorithm.name))
            st.rerun()
        st.caption(algorithm.summary)
        if st.button("See an example", key=f"example {algorithm.name}", type="tertiary"):
            here.open(Work.of_example(algorithm.example, algorithm.name))
            here.mode = "watch"
            st.rerun()


def _lengths() -> None:
    here = desk()
    most = st.toggle("With the most layouts", True, key="most layouts")
    if st.button("Choose valid lengths", width="stretch", on_click=forget_job, args=("lengths",)):
        st.session_state["lengths for"] = here.changes
    if st.session_state.get("lengths for") == here.changes:
        try:
            arguments = here.work, here.loads, most
            here.open(
                run_job("Choosing lengths", with_lengths, *arguments, slot="lengths", ticket=(here.changes, most))
            )
        except InputError as error:
            notice(str(error))
            if not isinstance(error, JobStopped):
                del st.session_state["lengths for"]
    remark("To set one length, double-click its edge in Edit.")


def with_lengths(work: Work, seed: int, most: bool) -> Work:
    graph = work.graph.copy()
    nx.set_edge_attributes(graph, choose_lengths(graph, seed=seed, most_layouts=most), "length")
    return work.with_graph(graph, work.title, work.order)
