"""The choice of a file to save. A large one is written by a worker, and only when it is asked for."""

import re
from pathlib import PurePath

import streamlit as st

from mintri_viz.app.inspect.state import Inspection
from mintri_viz.app.jobs import run_job
from mintri_viz.app.notices import notice, remark
from mintri_viz.app.visit import cached, session
from mintri_viz.core.errors import InputError
from mintri_viz.engine.dispatch import FEWEST_VERTICES
from mintri_viz.formats import WRITERS
from mintri_viz.inspection.downloads import DOWNLOADS, download, suffix_of
from mintri_viz.inspection.methods import METHODS
from mintri_viz.inspection.report import Outcome


def downloads_section(found: Inspection, outcome: Outcome | None) -> None:
    with st.container(horizontal=True, vertical_alignment="bottom"):
        name = st.selectbox(
            "File", list(DOWNLOADS), format_func=lambda each: DOWNLOADS[each].title, key="file", width=320
        )
        format = ""
        if not DOWNLOADS[name].suffix:
            format = st.selectbox("File format", list(WRITERS), format_func=_title, key="file format", width=230)
        button = st.container(width="content")
    outcome = outcome if DOWNLOADS[name].by_method else None
    if outcome:
        remark(f"By {METHODS[outcome.method].title}. The list above the matrix chooses the method.")
    ticket = found, name, format, outcome, tuple(found.report.methods), found.state.answer
    small = found.report.vertices < FEWEST_VERTICES
    if not small and st.session_state.get("file asked for") != ticket:
        button.button("Write the file", on_click=st.session_state.update, args=({"file asked for": ticket},))
        return

    def write() -> bytes:
        arguments = name, found.indexed.source, found.report, outcome, format, session().project.setup.answer
        if small:
            return download(*arguments)
        return run_job("Writing the file", download, *arguments, slot="download", ticket=ticket)

    try:
        content = cached("download", ticket, write)
    except InputError as error:
        notice(str(error))
        return
    parts = [PurePath(session().project.setup.title).stem, name, outcome.method if outcome else ""]
    stem = re.sub(r"\W+", "-", " ".join(parts)).strip("-")
    button.download_button(
        "Download", content, stem + suffix_of(name, format), "application/octet-stream",
        type="primary", icon=":material/download:", on_click="ignore",
    )  # fmt: skip


def _title(format: str) -> str:
    return f"{WRITERS[format].title} ({WRITERS[format].suffix})"
