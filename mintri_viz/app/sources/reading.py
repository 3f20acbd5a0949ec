"""Upload and Paste. The session holds the file or the text, and the way to read it."""

from collections.abc import Mapping
from dataclasses import replace
from functools import partial
from typing import Any

import networkx as nx
import streamlit as st

from mintri_viz.app.jobs import JobStopped, run_job
from mintri_viz.app.notices import notice, remark
from mintri_viz.app.session.messages import Drafted, Given, Read, SourceDiscarded
from mintri_viz.app.session.project import Source
from mintri_viz.app.visit import send, send_and_rerun, session
from mintri_viz.app.widgets import bound, bound_choice, file_input
from mintri_viz.core.errors import InputError
from mintri_viz.formats import ENCODINGS, FORMATS, AmbiguousInput, choices_of
from mintri_viz.work.opening import open_content

# Short text is read in a few milliseconds and needs no worker, unless a number in it declares a large graph.
SMALL_INPUT = 1_500


def upload() -> None:
    file_input("A graph file, or saved work", lambda name, content: send(Given(Source(name, content))))
    if (source := session().source) and source.name:
        _choosers(source)


def paste() -> None:
    st.text_area(
        "Edges, or a file's text", placeholder="a-b, b-c, c-d, d-a", height=100,
        **bound("pasted", _typed(), lambda text: send(Drafted(text))),
    )  # fmt: skip
    # The text's own callback, which comes with this click, has run by now.
    if st.button("Use this graph", width="stretch") and (text := _typed()):
        send_and_rerun(Given(Source("", text.encode("utf-8", "replace"))))
    if (source := session().source) and not source.name:
        _choosers(source)


def _typed() -> str:
    draft, source = session().tab.draft, session().source
    if draft is not None:
        return draft
    return source.text if source else ""


def _read_again(**changes: Any) -> None:
    if source := session().source:
        send(Given(replace(source, **changes)))


def _choosers(source: Source) -> None:
    def select(label: str, titles: Mapping[Any, str], field: str, **reset: str) -> None:
        shown = bound_choice(label, titles, getattr(source, field), lambda new: _read_again(**{field: new}, **reset))
        st.selectbox(label, format_func=titles.__getitem__, **shown)

    if source.graphs:
        select("Graph in this file", dict(enumerate(source.graphs)), "index", format="", encoding="")
    select("Format", {"": "Tell it by content"} | {key: each.title for key, each in FORMATS.items()}, "format")
    if source.guessed_encoding or source.encoding:
        pages = {key: f"{script} ({key})" for key, script in ENCODINGS.items()}
        select("Encoding", {"": "Guess it"} | pages, "encoding")
    if source.error:
        notice(source.error)
    for offer in source.formats:
        st.button(FORMATS[offer].title, width="stretch", on_click=partial(_read_again, format=offer))
    if source.error:
        _discard_button(source)


def _discard_button(source: Source) -> None:
    with st.container(horizontal=True, vertical_alignment="center", wrap=False):
        remark("is not in use.", source.name or "This text")
        st.button("Discard", type="tertiary", on_click=send, args=(SourceDiscarded(),))


def read_what_is_given() -> None:
    source, project = session().given, session().project
    if source is None or source.error:
        return
    content = source.content if source.name else source.text
    blank = replace(project.setup.with_graph(nx.Graph(), "Pasted graph"), mode=project.explore.mode)
    arguments = content, source.name, blank, source.format or None, source.index, source.encoding or None
    try:
        if isinstance(content, str) and len(content) <= SMALL_INPUT and not any(map(str.isdigit, content)):
            work = open_content(*arguments)
        else:
            work = run_job("Reading the graph", open_content, *arguments, slot="read", ticket=source)
    except JobStopped as error:
        notice(str(error))
        _discard_button(source)
        return
    except InputError as error:
        # With a format that does not fit, the file's graphs are unknown, yet the way back to the first must stay.
        formats = error.formats if isinstance(error, AmbiguousInput) else ()
        read = Read(replace(source, error=str(error), formats=formats, graphs=choices_of(error) or source.graphs))
    else:
        facts = work.graph.graph
        graphs = tuple(facts.get("choices", ())) or source.graphs
        read = Read(replace(source, graphs=graphs, guessed_encoding=bool(facts.get("encoding"))), work)
    send_and_rerun(read)
