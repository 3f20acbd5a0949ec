"""The sidebar's choice of an algorithm, with its options."""

from dataclasses import replace

import networkx as nx
import streamlit as st

from mintri_viz.algorithms.catalogue import CATALOGUE
from mintri_viz.app.jobs import JobStopped, forget_job, run_job
from mintri_viz.app.notices import notice, notice_at, remark
from mintri_viz.app.option_widgets import option_widgets
from mintri_viz.app.session.messages import AlgorithmChosen, LengthsAsked, LengthsChosen, Opened, OptionsSet, Refused
from mintri_viz.app.visit import send, send_and_rerun, send_and_save, session
from mintri_viz.core.algorithm import Algorithm, Question
from mintri_viz.core.errors import InputError
from mintri_viz.engine.lengths import choose_lengths
from mintri_viz.work.work import Work


def algorithm_panel() -> None:
    setup = session().project.setup
    algorithm = setup.chosen
    st.header("Algorithm", anchor=False)
    if st.button(
        algorithm.title, key="algorithm", icon=":material/expand_more:", icon_position="right", width="stretch"
    ):
        _picker(algorithm)
    remark(algorithm.summary)
    option_widgets(setup, "option", lambda options: send(OptionsSet(options)))
    if algorithm.needs_lengths and setup.recordable:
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
    with st.container(horizontal=True, vertical_alignment="center"):
        if st.button(
            algorithm.title, key=f"pick {algorithm.name}", type="primary" if current else "secondary", width=230
        ):
            send_and_rerun(AlgorithmChosen(algorithm.name))
        st.caption(algorithm.summary)
        if st.button("See an example", key=f"example {algorithm.name}", type="tertiary"):
            send_and_rerun(Opened(Work.of_example(algorithm.example, algorithm.name)))


def _lengths() -> None:
    most = st.toggle("With the most layouts", True, key="most layouts", persist_state="session")
    if st.button("Choose valid lengths", width="stretch", on_click=forget_job, args=("lengths",)):
        send(LengthsAsked(most))
    if (wanted := session().lengths) is not None:
        project = session().project
        # The editor's name for the drawing is new after each choice, so each press gives other lengths.
        arguments = project.setup, int(project.editor.drawing, 16), wanted
        try:
            work = run_job("Choosing lengths", with_lengths, *arguments, slot="lengths", ticket=arguments)
        except JobStopped as error:
            notice(str(error))
        except InputError as error:
            send_and_save(Refused(str(error), "lengths"))
        else:
            send_and_rerun(LengthsChosen(work))
    notice_at("lengths")
    remark("To set one length, double-click its edge in Edit.")


def with_lengths(work: Work, seed: int, most: bool) -> Work:
    graph = work.graph.copy()
    nx.set_edge_attributes(graph, choose_lengths(graph, seed=seed, most_layouts=most), "length")
    return replace(work, graph=graph)
