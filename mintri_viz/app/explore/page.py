"""Puts the Explore page together."""

from dataclasses import asdict, replace

import streamlit as st

from mintri_viz.app import components
from mintri_viz.app.desk import Desk, desk
from mintri_viz.app.explore.algorithm_panel import algorithm_panel
from mintri_viz.app.explore.drawing import keys_of
from mintri_viz.app.explore.exporting import export_dialog
from mintri_viz.app.explore.inbox import Sitting, read_inbox
from mintri_viz.app.explore.modes import TABS, Shown, is_light, refusal, show
from mintri_viz.app.explore.order_panel import order_panel
from mintri_viz.app.explore.sharing import share_dialog
from mintri_viz.app.graph_panel import graph_panel
from mintri_viz.app.jobs import JobStopped, run_job
from mintri_viz.app.notices import notice
from mintri_viz.core.errors import InputError
from mintri_viz.core.limits import require_steppable
from mintri_viz.render.screen import Action
from mintri_viz.teaching.modes.choosing import Choosing

DIALOGS = {"share": ("Share", share_dialog), "export": ("Export", export_dialog)}


def explore() -> None:
    here = desk()
    sitting: Sitting = st.session_state.setdefault("sitting", Sitting())
    read_inbox(here, sitting)
    with st.sidebar:
        with st.container():
            graph_panel()
        with st.container():
            algorithm_panel()
        order_panel()
    # The player keeps its place in the page whatever stands above it, or it would be mounted anew.
    above = st.container(key="above")
    try:
        require_steppable(len(here.work.graph), here.kept("edges", here.changes, here.work.graph.number_of_edges))
    except InputError as error:
        notice(f"{error} Inspect takes larger graphs, and opens their atoms here.", "info")
        if st.button("Inspect this graph", type="primary"):
            st.switch_page(here.pages["inspect"])
        return
    with above:
        shown = _bring_up_to_date(here, sitting)
        if message := here.message or shown.warning:
            notice(message)
    components.player(shown.data | _frame(here, sitting, shown), "player", main=True)
    if sitting.dialog:
        dialog, sitting.dialog = sitting.dialog, ""
        DIALOGS[dialog][1](here.work)


def _bring_up_to_date(here: Desk, sitting: Sitting) -> Shown:
    same = sitting.shown_for == (here.changes, here.mode)
    if sitting.shown and same and not sitting.move:
        return sitting.shown
    state, move = (sitting.shown.state, sitting.move) if sitting.shown and same else (None, None)
    arguments = here.work, here.mode, state, move
    try:
        if is_light(here.work, here.mode):
            shown = show(*arguments)
        else:
            ticket = (here.changes, here.mode, sitting.runs, move)
            shown = run_job(f"Running {here.work.chosen.title}", show, *arguments, slot="run", ticket=ticket)
    except JobStopped as error:
        return refusal(here.work, str(error))
    except InputError as error:
        shown = refusal(here.work, str(error))
    if isinstance(shown.state, Choosing) and move:
        here.change(replace(here.work, step=0).with_choices(shown.state.choices))
    if not (same or here.mode == sitting.shown_for[1] == "order") or _moved_on(sitting.shown, shown):
        sitting.runs += 1
    sitting.shown, sitting.shown_for, sitting.move = shown, (here.changes, here.mode), None
    return shown


def _moved_on(before: Shown | None, after: Shown) -> bool:
    """A wrong answer or a hint leaves the steps as they are, and the player where it is."""
    return before is None or any(before.data.get(part) != after.data.get(part) for part in ("run", "graph"))


def _frame(here: Desk, sitting: Sitting, shown: Shown) -> dict[str, object]:
    tools = [Action(name, label) for name, (label, _) in DIALOGS.items()]
    if sitting.replayed and sitting.replayed[0] == here.changes:
        tools.insert(0, Action("return", "Back to the list", primary=True))
    return {
        "token": here.token,
        "graphId": here.graph_id,
        "runId": f"{here.token} {sitting.runs}{shown.data.get('notice', '')}",
        "keys": keys_of(here.work.graph),
        "mode": "practise" if here.mode == "puzzle" else here.mode,
        "modes": [{"id": mode, "label": label} for mode, label in TABS.items()],
        "tools": [asdict(tool) for tool in tools],
    }
