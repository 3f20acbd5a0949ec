"""Where a visit's work comes from, and how it outlives a reload or a restart of the server: the browser keeps it."""

import argparse
import sys
from dataclasses import replace
from pathlib import Path

import streamlit as st

from mintri_viz.app import components
from mintri_viz.app.desk import desk
from mintri_viz.core.errors import InputError
from mintri_viz.work.links import pack, query_of, unpack, work_of
from mintri_viz.work.opening import open_content
from mintri_viz.work.work import Work

# Larger graphs would overflow a browser's session storage, and come from a file that the user still has.
MOST_KEPT_EDGES = 60_000

_LINK_FIELDS = {"work", "example", "algorithm", "order", "step"}


def restore_work() -> None:
    """A visit starts from its link, or from the command's file. What the browser has kept may then replace that."""
    state, here = st.session_state, desk()
    try:
        if "linked" not in state:
            state["linked"] = bool(_LINK_FIELDS & set(st.query_params))
            if work := work_of(st.query_params) if state["linked"] else _first_work():
                here.open(work)
                here.previous = None
        kept = components.message_of("keeper", "kept")
        if kept and kept.get("token") == here.token and not state.get("restored"):
            state["restored"] = True
            work, complaint = unpack(str(kept.get("code"))), here.message
            here.open(replace(work, step=max(0, int(kept.get("step", 0))), example=_example_of(work, kept)))
            here.previous, here.message = None, complaint
    except InputError as error:
        state["linked"] = False
        here.message = f"This link could not be opened. {error}"


def _example_of(work: Work, kept: dict[str, object]) -> str:
    name = str(kept.get("example") or "")
    return name if name and list(Work.of_example(name).graph.edges) == list(work.graph.edges) else ""


@st.cache_resource(max_entries=1, show_spinner="Reading the file")
def _first_work() -> Work | None:
    """The file that the server was started with. No visitor can name another."""
    parser = argparse.ArgumentParser(add_help=False)
    parser.add_argument("--open", type=Path)
    path = parser.parse_known_args(sys.argv[1:])[0].open
    return open_content(path.read_bytes(), path.name, Work.of_example()) if path else None


def keep_work(in_address: bool) -> None:
    here = desk()

    def packed() -> dict[str, object]:
        work = here.work
        code = pack(work) if len(work.graph) + work.graph.number_of_edges() <= MOST_KEPT_EDGES else ""
        return {"code": code, "query": query_of(work) or "", "example": work.example}

    visit = {"token": here.token, "linked": st.session_state["linked"], "inAddress": in_address, "step": here.work.step}
    components.keeper(here.kept("packed", here.changes, packed) | visit)
