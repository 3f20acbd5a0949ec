"""The sidebar's vertex order: typed, dragged or shuffled. Clicking it together is a mode of the player."""

import streamlit as st

from mintri_viz.app import components
from mintri_viz.app.desk import bound, desk
from mintri_viz.app.notices import notice
from mintri_viz.core.errors import InputError
from mintri_viz.core.indexed_graph import IndexedGraph
from mintri_viz.engine.user_input import list_text, shuffled, vertices_named

HELP = "Wherever the algorithm may choose, it takes the first legal vertex in this order. Those left out follow."


def order_panel() -> None:
    here, state = desk(), st.session_state
    if not here.work.steppable or not here.work.graph:
        return
    indexed = IndexedGraph(here.work.graph)
    name_of = dict(zip(indexed.vertices, indexed.names.all, strict=True))
    dragged = components.message_of("sorter", "sorted")
    if dragged.get("version") == here.graph_id and dragged.get("number") != state.get("dragged"):
        state["dragged"] = dragged.get("number")
        _type(list_text(map(str, dragged.get("names", ()))), indexed)

    st.header("Order", anchor=False, help=HELP)
    order = here.work.order
    st.text_input(
        "Order", placeholder="Type it, or drag the vertices below", label_visibility="collapsed",
        **bound("order", list_text(name_of[vertex] for vertex in order), lambda text: _type(text, indexed)),
    )  # fmt: skip
    if (fault := state.get("order fault")) and fault[0] == here.changes:
        notice(fault[1])
    components.sorter([name_of[v] for v in dict.fromkeys([*order, *here.work.graph])], "sorter", here.graph_id)
    with st.container(horizontal=True, wrap=False, vertical_alignment="center"):
        st.button("Shuffle", on_click=_shuffle, args=(True,))
        st.number_input(
            "Seed of the shuffle", 0, 10**9, None, key="shuffle seed", placeholder="seed",
            label_visibility="collapsed", on_change=_shuffle, args=(False,),
        )  # fmt: skip


def _type(text: str, indexed: IndexedGraph) -> None:
    here = desk()
    try:
        here.change(here.work.restarted(order=tuple(vertices_named(text, indexed))))
    except InputError as error:
        st.session_state["order fault"] = (here.changes, str(error))


def _shuffle(anew: bool) -> None:
    """The button goes on to the next seed, so the seed on show is always the one behind the order."""
    here, seed = desk(), st.session_state["shuffle seed"]
    if anew:
        st.session_state["shuffle seed"] = seed = (seed or 0) + 1
    here.change(here.work.restarted(order=() if seed is None else shuffled(here.work.graph, seed)))
