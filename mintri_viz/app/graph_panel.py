"""The sidebar's choice of a graph, which every page that needs one shares."""

from collections.abc import Mapping, Sequence
from typing import Any

import networkx as nx
import streamlit as st

from mintri_viz.app.desk import bound, desk
from mintri_viz.app.jobs import JobStopped, forget_job, run_job
from mintri_viz.app.notices import notice, remark
from mintri_viz.core.errors import InputError
from mintri_viz.core.names import count
from mintri_viz.engine.generate import GENERATORS
from mintri_viz.formats import ENCODINGS, FORMATS, AmbiguousInput, choices_of
from mintri_viz.work.gallery import gallery
from mintri_viz.work.opening import open_content, open_generated
from mintri_viz.work.work import Work

# Short text is read in a few milliseconds and needs no worker, unless a number in it declares a large graph.
SMALL_INPUT = 1_500


def graph_panel() -> None:
    sources = {"Examples": _examples, "Upload": _upload, "Paste": _paste, "Generate": _generate}
    st.header("Graph", anchor=False)
    source = st.segmented_control(
        "Source", list(sources), default="Examples", required=True, key="source", label_visibility="collapsed",
        width="stretch", wrap=False, persist_state="session",
    )  # fmt: skip
    try:
        sources[source]()
    except InputError as error:
        notice(str(error))
    _describe()


def _describe() -> None:
    here = desk()
    work, graph = here.work, here.work.graph
    if work.example:
        remark(gallery()[work.example].about)
    else:
        size = here.kept("size", here.changes, lambda: count(graph.number_of_edges(), "edge"))
        format = f" Format: {FORMATS[graph.graph['format']].title}." if "format" in graph.graph else ""
        remark(f"{count(len(graph), 'vertex', 'vertices')}, {size}.{format}", f"{work.title}:")
    if notes := graph.graph.get("notes"):
        notice(" ".join(notes), "info")
    if (previous := here.previous) and not previous.example:
        st.button(
            "Back to the graph before", type="tertiary", icon=":material/undo:", on_click=here.open, args=(previous,)
        )


def _examples() -> None:
    def chosen(name: str | None) -> None:
        if name:
            desk().open(Work.of_example(name))

    st.selectbox(
        "Example", list(gallery()), None, format_func=lambda name: gallery()[name].title,
        placeholder="Choose an example", label_visibility="collapsed",
        **bound("example", desk().work.example or None, chosen),
    )  # fmt: skip


def _upload() -> None:
    file = st.file_uploader("A graph file, or saved work", key="upload")
    if file:
        _read(file.getvalue(), file.name, file.file_id)


def _paste() -> None:
    with st.form("paste", border=False):
        text = st.text_area("Edges, or a file's text", placeholder="a-b, b-c, c-d, d-a", key="pasted", height=100)
        if st.form_submit_button("Use this graph", width="stretch"):
            st.session_state["pastes"] = st.session_state.get("pastes", 0) + 1
    if text:
        _read(text, "", f"paste {st.session_state.get('pastes')}")


def _read(content: bytes | str, name: str, source: str) -> None:
    """Each reading of a source is opened once, so that later edits to its graph are not undone."""
    here, state = desk(), st.session_state
    index = state.get(index_key := f"index {source}") or 0
    format = state.get(format_key := f"format {source} {index}") or None
    encoding = state.get(encoding_key := f"encoding {source} {index}") or None
    ticket = source, format, index, encoding

    def attempt() -> tuple[InputError | None, Sequence[str], str | None]:
        arguments = content, name, here.work.with_graph(nx.Graph(), "Pasted graph"), format, index, encoding
        try:
            if len(content) <= SMALL_INPUT and isinstance(content, str) and not any(map(str.isdigit, content)):
                work = open_content(*arguments)
            else:
                work = run_job("Reading the graph", open_content, *arguments, slot="read", ticket=ticket)
        except JobStopped:
            raise
        except InputError as error:
            return error.with_traceback(None), choices_of(error), None
        here.open(work)
        return None, work.graph.graph.get("choices", ()), work.graph.graph.get("encoding")

    error, choices, guessed = here.kept("read", ticket, attempt)
    # With a format that does not fit, the file's graphs are unknown, yet the way back to the first must stay.
    offered: list[str] = here.kept("offered", source, list)
    offered[:] = choices or offered
    if offered:
        _select("Graph in this file", dict(enumerate(offered)), index_key)
    _select("Format", {"": "Tell it by content"} | {key: each.title for key, each in FORMATS.items()}, format_key)
    if guessed or encoding:
        pages = {key: f"{script} ({key})" for key, script in ENCODINGS.items()}
        _select("Encoding", {"": "Guess it"} | pages, encoding_key)
    if error:
        notice(str(error))
    for offer in error.formats if isinstance(error, AmbiguousInput) else ():
        st.button(FORMATS[offer].title, width="stretch", on_click=state.update, args=({format_key: offer},))


def _select(label: str, titles: Mapping[Any, str], key: str) -> None:
    """Its value outlives a run that a job has cut short before the widget is drawn."""
    st.selectbox(label, list(titles), format_func=titles.__getitem__, key=key, persist_state="page")


def _generate() -> None:
    kind = st.selectbox(
        "Kind",
        list(GENERATORS),
        format_func=lambda name: GENERATORS[name].title,
        key="kind",
        label_visibility="collapsed",
    )
    generator = GENERATORS[kind]
    remark(generator.summary)
    with st.form("generate", border=False):
        with st.container(horizontal=True, wrap=False):
            limits = generator.least, generator.greatest, generator.default
            size = st.number_input(generator.counts.capitalize(), *limits, key=f"size {kind}")
            seed = st.number_input("Seed", 0, 10**9, 1, key="graph seed") if generator.seeded else 0
        edges = None
        if generator.most_edges:
            edges = st.number_input("Edges", 0, generator.most_edges, None, placeholder="as they come", key="edges")
        made = st.form_submit_button("Generate", width="stretch")
        watched = kind == "from-rigidity-tree" and st.form_submit_button("Generate step by step", width="stretch")
    here = desk()
    if made or watched:
        forget_job("generate")
        st.session_state["to generate"] = (kind, size, seed, edges, watched)
    if wanted := st.session_state.get("to generate"):
        try:
            blank = here.work.with_graph(nx.Graph(), "")
            work = run_job(
                "Generating the graph", open_generated, blank, *wanted, slot="generate", ticket=(wanted, here.loads)
            )
        except JobStopped:
            raise
        except InputError:
            del st.session_state["to generate"]
            raise
        here.open(work)
        here.mode = "watch" if wanted[-1] else here.mode
        del st.session_state["to generate"]
