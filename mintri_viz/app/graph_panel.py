"""The sidebar's choice of a graph, which every page that needs one shares."""

from dataclasses import replace

import networkx as nx
import streamlit as st

from mintri_viz.api.gallery import gallery
from mintri_viz.api.generate import GENERATORS, generate
from mintri_viz.api.opening import open_content
from mintri_viz.api.work import GENERATION, Work
from mintri_viz.app.desk import desk, follow
from mintri_viz.app.jobs import JobStopped, forget_job, run_job
from mintri_viz.app.notices import notice, remark
from mintri_viz.core.errors import InputError
from mintri_viz.core.names import count, series
from mintri_viz.formats import FORMATS, AmbiguousInput

# Plain text up to this size is read in a few milliseconds, so it needs no worker.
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
        offered = [FORMATS[name].title for name in error.formats] if isinstance(error, AmbiguousInput) else []
        notice(f"{error} Choose the format above: {series(offered)} would fit." if offered else str(error))
    _describe()


def _describe() -> None:
    here = desk()
    work, graph = here.work, here.work.graph
    if work.example:
        remark(gallery()[work.example].about)
    else:
        size = here.kept("size", here.changes, lambda: count(graph.number_of_edges(), "edge"))
        remark(f"{count(len(graph), 'vertex', 'vertices')}, {size}.", f"{work.title}:")
    if notes := graph.graph.get("notes"):
        notice(" ".join(notes), "info")
    if (previous := here.previous) and not previous.example:
        st.button(
            "Back to the graph before", type="tertiary", icon=":material/undo:", on_click=here.open, args=(previous,)
        )


def _examples() -> None:
    def chosen() -> None:
        desk().open(Work.of_example(st.session_state["example"]))

    follow("example", desk().work.example or None)
    st.selectbox(
        "Example", list(gallery()), format_func=lambda name: gallery()[name].title, key="example",
        on_change=chosen, placeholder="Choose an example", label_visibility="collapsed",
    )  # fmt: skip


def _format(key: str) -> str | None:
    titles = {"": "Tell the format by content"} | {name: each.title for name, each in FORMATS.items()}
    return (
        st.selectbox("Format", list(titles), format_func=titles.__getitem__, key=key, label_visibility="collapsed")
        or None
    )


def _upload() -> None:
    file = st.file_uploader("A graph file, or saved work", key="upload")
    if file:
        _read(file.getvalue(), file.name, file.file_id, _format(f"format {file.file_id}"))


def _paste() -> None:
    with st.form("paste", border=False):
        text = st.text_area("Edges, or a file's text", placeholder="a-b, b-c, c-d, d-a", key="pasted", height=100)
        if st.form_submit_button("Use this graph", width="stretch"):
            st.session_state["pastes"] = st.session_state.get("pastes", 0) + 1
    if text:
        paste = f"paste {st.session_state.get('pastes')}"
        _read(text, "", paste, _format(f"format {paste}"))


def _read(content: bytes | str, name: str, source: str, format: str | None) -> None:
    """Each source is opened once, so that later edits to its graph are not undone."""
    here, picked = desk(), f"index {source} {format}"
    index = st.session_state.get(picked) or 0

    def attempt() -> list[str] | InputError:
        arguments = content, name, here.work.with_graph(nx.Graph(), ""), format, index
        try:
            if len(content) <= SMALL_INPUT and isinstance(content, str) and not any(map(str.isdigit, content)):
                work = open_content(*arguments)
            else:
                work = run_job(
                    "Reading the graph", open_content, *arguments, slot="read", ticket=(source, format, index)
                )
        except JobStopped:
            raise
        except InputError as error:
            return error
        here.open(work)
        return list(work.graph.graph.get("choices", ()))

    graphs = here.kept("read", (source, format, index), attempt)
    if isinstance(graphs, InputError):
        raise graphs.with_traceback(None)
    if len(graphs) > 1:
        st.selectbox("Graph in this file", range(len(graphs)), format_func=graphs.__getitem__, key=picked)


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
                "Generating the graph", generated, blank, *wanted, slot="generate", ticket=(wanted, here.loads)
            )
        except JobStopped:
            raise
        except InputError:
            del st.session_state["to generate"]
            raise
        here.open(work)
        here.mode = "watch" if wanted[-1] else here.mode
        del st.session_state["to generate"]


def generated(current: Work, kind: str, size: int, seed: int, edges: int | None, stepwise: bool) -> Work:
    graph = generate(kind, size, seed, edges=edges)
    title = GENERATORS[kind].title + (f", seed {seed}" if GENERATORS[kind].seeded else "")
    work = current.with_graph(nx.relabel_nodes(graph, {vertex: str(vertex) for vertex in graph}), title).placed()
    return replace(work, algorithm=GENERATION, options={"size": size, "seed": seed}) if stepwise else work
