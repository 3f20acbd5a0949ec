"""A widget for each of an algorithm's options."""

from collections.abc import Callable, Mapping
from typing import Any

import streamlit as st

from mintri_viz.app.notices import notice_at
from mintri_viz.app.session.messages import Refused
from mintri_viz.app.visit import send
from mintri_viz.app.widgets import bound, bound_choice
from mintri_viz.core.algorithm import Option
from mintri_viz.core.errors import InputError
from mintri_viz.core.indexed_graph import IndexedGraph
from mintri_viz.engine.user_input import edges_named, list_text
from mintri_viz.work.work import Work

OWN_EDGES = "your own fill"
LABELS = {"test_order": "Could it pick in this order?"}


def option_widgets(work: Work, key: str, changed: Callable[[Mapping[str, Any]], None]) -> None:
    """`changed` gets all the options, when the user has changed one."""
    for option in work.chosen.options:
        if option.name != "seed" or work.options.get("strategy") == "random":
            _widget(option, work, f"{key} {work.algorithm} {option.name}", changed)


def _widget(option: Option, work: Work, key: str, changed: Callable[[Mapping[str, Any]], None]) -> None:
    def store(value: object) -> None:
        others = {name: each for name, each in work.options.items() if name != option.name}
        changed(others if value == option.default else others | {option.name: value})

    def picked(value: object) -> None:
        store([] if value == OWN_EDGES else value)

    value = work.options.get(option.name, option.default)
    label = LABELS.get(option.name, option.name.replace("_", " ").capitalize())
    if option.choices:
        choices = [*option.choices, OWN_EDGES] if option.read else option.choices
        shown = OWN_EDGES if isinstance(value, list) else value
        st.selectbox(label, help=option.summary, **bound_choice(key, choices, shown, picked))
    elif isinstance(option.default, bool):
        st.toggle(label, help=option.summary, **bound(key, value, store))
    else:
        number = type(option.default)
        st.number_input(label, step=number(1), help=option.summary, **bound(key, number(value), store))
    if isinstance(value, list):
        _own_edges(value, IndexedGraph(work.graph), f"{key} edges", store)


def _own_edges(edges: list[Any], indexed: IndexedGraph, key: str, store: Callable[[object], None]) -> None:
    def typed(text: str) -> None:
        try:
            store(edges_named(text, indexed))
        except InputError as error:
            send(Refused(str(error), key))

    names = indexed.names
    shown = list_text(f"{names[indexed.index[a]]}-{names[indexed.index[b]]}" for a, b in edges)
    st.text_input("Fill edges", placeholder="a-c, a-d", **bound(key, shown, typed))
    notice_at(key)
