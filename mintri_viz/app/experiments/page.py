"""Puts the Experiments page together. The address says which is shown: `?experiment=NAME`."""

from collections.abc import Mapping, Sequence
from html import escape
from typing import Any

import streamlit as st

from mintri_viz.algorithms.catalogue import CATALOGUE
from mintri_viz.app.desk import bound, desk, open_in_explore
from mintri_viz.app.experiments.job import carry_out, draw
from mintri_viz.app.graph_panel import graph_panel
from mintri_viz.app.jobs import forget_job, run_job
from mintri_viz.app.notices import notice, picture, remark
from mintri_viz.teaching.experiments.experiment import Experiment, Row, Setting
from mintri_viz.teaching.experiments.runner import EXPERIMENTS, Outcome

FILES = {"csv": "Every trial as CSV", "png": "Plots as PNG", "pdf": "Plots as PDF"}


def experiments() -> None:
    if (name := st.query_params.get("experiment", first := next(iter(EXPERIMENTS)))) not in EXPERIMENTS:
        notice(f"There is no experiment called {name[:60]!r}.")
    chosen = EXPERIMENTS.get(name, EXPERIMENTS[first])
    with st.sidebar:
        st.header("Experiments", anchor=False)
        st.radio(
            "Experiment", list(EXPERIMENTS), format_func=lambda each: EXPERIMENTS[each].title,
            label_visibility="collapsed",
            **bound("experiment", chosen.name, lambda each: st.query_params.from_dict({"experiment": each})),
        )  # fmt: skip
        if chosen.takes_graph:
            graph_panel()
    with st.container(key="experiment"):
        st.html(f"<h1>{escape(chosen.title)}</h1><p>{escape(chosen.about)}</p>")
        if settings := _request(chosen):
            _show(chosen, settings)


def _request(chosen: Experiment) -> Mapping[str, Any] | None:
    """The settings with which Run was last pressed, unless the graph has changed since."""
    graph, key = desk().work.graph if chosen.takes_graph else None, f"asked {chosen.name}"
    with st.form(chosen.name, border=False), st.container(horizontal=True, vertical_alignment="bottom"):
        settings = {setting.name: _field(setting, f"{chosen.name} {setting.name}") for setting in chosen.settings}
        if st.form_submit_button("Run", type="primary", icon=":material/play_arrow:"):
            forget_job("experiment")
            st.session_state[key] = graph, settings
    asked = st.session_state.get(key)
    if asked and asked[0] is graph:
        return dict(asked[1])
    st.session_state.pop(key, None)
    remark(f"Press Run to try it on: {desk().work.title}." if chosen.takes_graph else "Press Run to begin.")
    return None


def _field(setting: Setting, key: str) -> object:
    common: dict[str, Any] = {"key": key, "help": setting.summary, "persist_state": "session"}
    label, values = setting.name.capitalize(), setting.values
    if isinstance(values, range):
        return st.number_input(label, values[0], values[-1], int(setting.default), width=150, **common)
    first = values.index(str(setting.default))
    return st.selectbox(label, values, first, lambda name: CATALOGUE[name].title, width=260, **common)


def _show(chosen: Experiment, settings: Mapping[str, Any]) -> None:
    here, theme = desk(), st.context.theme.type or "light"
    graph = here.work.graph if chosen.takes_graph else None
    ticket = chosen.name, graph, repr(settings)
    outcome: Outcome = here.kept(
        chosen.name,
        ticket,
        lambda: run_job("Experimenting", carry_out, chosen.name, graph, settings, slot="experiment", ticket=ticket),
    )
    st.html(f'<ul class="findings">{"".join(f"<li>{escape(line)}</li>" for line in outcome.findings)}</ul>')
    buttons = st.container(horizontal=True)
    for which, order in outcome.replays.items():
        label, kind = f"Replay the {which} order", which == "best"
        if here.work.steppable and buttons.button(label, type="primary" if kind else "secondary"):
            open_in_explore(here.work.restarted(algorithm=settings["algorithm"], options={}, order=tuple(order)))
    shown, files = here.kept(
        "plots",
        (ticket, theme),
        lambda: run_job("Plotting", draw, outcome, theme, slot="plots", ticket=(ticket, theme)),
    )
    for format, label in FILES.items():
        buttons.download_button(
            label, files[format], f"{chosen.name}.{format}", on_click="ignore", icon=":material/download:"
        )
    about = "; ".join(f"{plot.title}: {plot.y_label} by {plot.x_label}" for plot in outcome.plots)
    picture(shown, f"{about}. The table below has the figures.", f"plots of-{len(outcome.plots)}")
    st.html(_table(outcome.table))


def _table(rows: Sequence[Row]) -> str:
    def cell(value: object) -> str:
        return f"<td>{escape(value) if isinstance(value, str) else f'{value:,}'}</td>"

    head = "".join(f'<th scope="col">{escape(column)}</th>' for column in rows[0])
    body = "".join(f"<tr>{''.join(map(cell, row.values()))}</tr>" for row in rows)
    table = f'<table class="figures"><thead><tr>{head}</tr></thead><tbody>{body}</tbody></table>'
    return f'<div class="wide" tabindex="0" role="group" aria-label="The figures">{table}</div>'
