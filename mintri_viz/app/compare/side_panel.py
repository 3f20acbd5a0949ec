"""The controls above one side's drawing."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

import streamlit as st

from mintri_viz.algorithms.catalogue import CATALOGUE
from mintri_viz.app.compare.bench import Bench
from mintri_viz.app.desk import bound, open_in_explore
from mintri_viz.app.notices import notice
from mintri_viz.app.option_widgets import option_widgets
from mintri_viz.core.errors import InputError
from mintri_viz.core.indexed_graph import IndexedGraph
from mintri_viz.engine.user_input import list_text, shuffled, vertices_named
from mintri_viz.teaching.compare.sides import Side
from mintri_viz.work.work import Work

NO_ORDER = {"left": "Order: the graph's own", "right": "Order: as on the left"}


def side_panel(bench: Bench, hand: str, work: Work) -> None:
    """`work` is this side's, with the order that it will run on."""
    indexed = IndexedGraph(work.graph)
    side: Side = getattr(bench.sides, hand)

    def change(**changes: Any) -> None:
        bench.set(replace(bench.sides, **{hand: replace(getattr(bench.sides, hand), **changes)}))

    def picked(name: str) -> None:
        other = work.with_algorithm(name)
        change(algorithm=other.algorithm, options=other.options)

    def optioned(options: Mapping[str, Any]) -> None:
        change(options=options)

    def typed(text: str) -> None:
        try:
            change(order=tuple(vertices_named(text, indexed)))
        except InputError as error:
            bench.faults[hand] = str(error)

    def shuffle() -> None:
        bench.shuffles += 1
        change(order=shuffled(work.graph, bench.shuffles))

    with st.container(horizontal=True, vertical_alignment="bottom", key=f"{hand}-settings"):
        st.selectbox(
            f"{hand.capitalize()} algorithm", list(CATALOGUE), format_func=lambda name: CATALOGUE[name].title,
            **bound(f"{hand} algorithm", side.algorithm, picked),
        )  # fmt: skip
        option_widgets(work, f"{hand} option", optioned)
    with st.container(horizontal=True, vertical_alignment="center", wrap=False, gap="xsmall"):
        order = list_text(indexed.names[indexed.index[vertex]] for vertex in side.order)
        st.text_input(
            f"{hand.capitalize()} order", placeholder=NO_ORDER[hand], label_visibility="collapsed",
            **bound(f"{hand} order", order, typed),
        )  # fmt: skip
        st.button("Shuffle", key=f"shuffle-{hand}", on_click=shuffle)
        if st.button("Open in Explore", key=f"explore-{hand}"):
            open_in_explore(work)
    if hand in bench.faults:
        notice(bench.faults[hand])
