"""Generate."""

from dataclasses import astuple, replace

import networkx as nx
import streamlit as st

from mintri_viz.app.jobs import JobStopped, forget_job, run_job
from mintri_viz.app.notices import notice, remark
from mintri_viz.app.session.messages import Generated, GenerationAsked, Refused, SourceDiscarded
from mintri_viz.app.session.state import Generation
from mintri_viz.app.visit import send, send_and_rerun, send_and_save, session
from mintri_viz.core.errors import InputError
from mintri_viz.engine.generate import GENERATORS
from mintri_viz.work.opening import open_generated


def generate() -> None:
    kind = st.selectbox(
        "Kind",
        list(GENERATORS),
        format_func=lambda name: GENERATORS[name].title,
        key="kind",
        persist_state="session",
        label_visibility="collapsed",
    )
    generator = GENERATORS[kind]
    remark(generator.summary)
    with st.form("generate", border=False):
        with st.container(horizontal=True, wrap=False):
            limits = generator.least, generator.greatest, generator.default
            size = st.number_input(generator.counts.capitalize(), *limits, key=f"size {kind}", persist_state="session")
            seed = (
                st.number_input("Seed", 0, 10**9, 1, key="graph seed", persist_state="session")
                if generator.seeded
                else 0
            )
        edges = None
        if generator.most_edges:
            edges = st.number_input("Edges", 0, generator.most_edges, None, placeholder="as they come", key="edges")
        made = st.form_submit_button("Generate", width="stretch")
        watched = kind == "from-rigidity-tree" and st.form_submit_button("Generate step by step", width="stretch")
    if made or watched:
        forget_job("generate")
        send_and_save(GenerationAsked(Generation(kind, size, seed, edges, watched)))


def make_what_is_asked_for() -> None:
    project, wanted = session().project, session().tab.generation
    if wanted is None:
        return
    blank = project.setup.with_graph(nx.Graph(), "")
    try:
        work = run_job("Generating the graph", open_generated, blank, *astuple(wanted), slot="generate", ticket=wanted)
    except JobStopped as error:
        notice(str(error))
        st.button("Discard", type="tertiary", on_click=send, args=(SourceDiscarded(),))
    except InputError as error:
        send_and_save(Refused(str(error), "source"))
    else:
        send_and_rerun(Generated(replace(work, mode="watch" if wanted.stepwise else project.explore.mode)))
