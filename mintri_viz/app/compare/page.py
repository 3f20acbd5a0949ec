"""Puts the Compare page together."""

from functools import partial
from typing import Any

import streamlit as st

from mintri_viz.app import components
from mintri_viz.app.compare.bench import MOST_BUDGET, Bench, bench_of, fingerprint, write_address
from mintri_viz.app.compare.side_panel import side_panel
from mintri_viz.app.desk import Desk, bound, desk
from mintri_viz.app.graph_panel import graph_panel
from mintri_viz.app.jobs import run_job
from mintri_viz.app.notices import notice, remark
from mintri_viz.core.errors import InputError
from mintri_viz.core.limits import require_steppable
from mintri_viz.render.web.protocol import Json
from mintri_viz.teaching.compare.comparison import comparison_json, is_stacked
from mintri_viz.teaching.compare.outcome import Best, best_of
from mintri_viz.teaching.compare.sides import HANDS, PRESETS
from mintri_viz.work.work import Work

# Up to this many vertices, even the exact searches take less time than a trip to a worker.
LIGHT_VERTICES = 12


def compare() -> None:
    here = desk()
    if here.work.steppable:
        bench_of(here)  # The address may name another graph, which the panel must show.
    with st.sidebar, st.container():
        graph_panel()
    try:
        require_steppable(len(here.work.graph), here.kept("edges", here.changes, here.work.graph.number_of_edges))
    except InputError as error:
        notice(f"{error} Inspect sets the algorithms against each other on larger graphs.", "info")
        return
    bench = bench_of(here)
    with st.sidebar:
        _set_up(bench, here.work)
    # The player keeps its place in the page whatever stands above it, or it would be mounted anew.
    with st.container(key="sides"):
        for column, hand, work in zip(st.columns(2, gap="large"), HANDS, bench.sides.works(here.work), strict=True):
            with column.container(gap="xsmall"):
                side_panel(bench, hand, work)
        if message := here.message or bench.faults.get("link"):
            notice(message)
        write_address(bench, here)
        best = _best(here, bench) if bench.budget else None
        ticket = f"{here.graph_id} {here.changes} {bench.sides} {bench.every_step} {best}"
        try:
            shown = here.kept("comparison", ticket, lambda: _comparison(here, bench, best, ticket))
        except InputError as error:
            notice(str(error))
            return
    height = f"calc(100vh - {4.6 if is_stacked(shown) else 13}rem)"
    components.player(shown | {"graphId": here.graph_id, "runId": str(hash(ticket))}, "comparison", height=height)


def _set_up(bench: Bench, work: Work) -> None:
    def chosen(name: str) -> None:
        bench.set(PRESETS[name].sides(work, bench.sides.left.order))

    def setting(name: str) -> dict[str, Any]:
        return bound(f"compare {name}", getattr(bench, name), partial(setattr, bench, name))

    st.header("Set up in one click", anchor=False)
    for name, preset in PRESETS.items():
        with st.container(gap="xxsmall"):
            set_up = preset.sides(work, bench.sides.left.order) == bench.sides
            st.button(
                preset.title, on_click=chosen, args=(name,), width="stretch", type="primary" if set_up else "secondary"
            )
            remark(preset.about)
    st.toggle(
        "Show every step", **setting("every_step"),
        help="The two sides then take the steps within an iteration too, and start each iteration together.",
    )  # fmt: skip
    st.number_input(
        "Budget for the best", 0.0, MOST_BUDGET, step=1.0, format="%g", **setting("budget"),
        help="The work allowed for the minimum fill, and again for the treewidth, in units of roughly a second. "
        "With 0 they are not sought.",
    )  # fmt: skip


def _best(here: Desk, bench: Bench) -> Best | None:
    graph, ticket = here.work.graph, (fingerprint(here), bench.budget)

    def search() -> Best:
        if len(graph) <= LIGHT_VERTICES:
            return best_of(graph, bench.budget)
        return run_job("Seeking the best", best_of, graph, bench.budget, slot="best", ticket=ticket)

    try:
        return here.kept("best", ticket, search)
    except InputError as error:
        remark(str(error), "The best is not shown.")
        return None


def _comparison(here: Desk, bench: Bench, best: Best | None, ticket: str) -> Json:
    left, right = bench.sides.works(here.work)
    slow = any(work.chosen.exponential or work.chosen.inputs for work in (left, right))
    if len(here.work.graph) <= LIGHT_VERTICES and not slow:
        return comparison_json(left, right, best, bench.every_step)
    arguments = left, right, best, bench.every_step
    return run_job("Running both sides", comparison_json, *arguments, slot="compare", ticket=ticket)
