"""Acts on what the Explore page's player has sent."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Any

import networkx as nx

from mintri_viz.app import components
from mintri_viz.app.desk import Desk
from mintri_viz.app.explore.drawing import with_drawing
from mintri_viz.app.explore.modes import MODES, Shown
from mintri_viz.core.errors import InputError
from mintri_viz.core.graph import edge
from mintri_viz.core.steps import Key
from mintri_viz.teaching.exercises import exercise
from mintri_viz.teaching.modes.moves import Move
from mintri_viz.work.work import Work


@dataclass
class Sitting:
    """The Explore page's own state."""

    shown: Shown | None = None
    shown_for: tuple[int, str] = (-1, "")
    """The desk's count of changes, and its mode."""
    runs: int = 0
    move: Move | None = None
    """A move that is yet to be answered."""
    dialog: str = ""
    exercises: int = 0
    replayed: tuple[int, Work] | None = None
    """The desk's count of changes when a replay began, and the work to go back to."""
    read: dict[str, object] = field(default_factory=dict)


def read_inbox(here: Desk, sitting: Sitting) -> None:
    inbox = components.message_of("player", "inbox")
    # A drawing is taken first, since an action that came with it was meant for the graph as drawn.
    for kind, act in (("drawing", _take_drawing), ("action", _take_action)):
        message = inbox.get(kind)
        if isinstance(message, dict) and message.get("token") == here.token:
            if sitting.read.get(kind) == message.get("number"):
                continue
            sitting.read[kind] = message.get("number")
            try:
                act(here, sitting, message)
            except InputError as error:
                here.message = str(error)


def _take_drawing(here: Desk, sitting: Sitting, message: Mapping[str, Any]) -> None:
    if message.get("graphId") == here.graph_id:
        if here.work.example:
            here.previous = None
        here.change(with_drawing(here.work, message))


def _take_action(here: Desk, sitting: Sitting, message: Mapping[str, Any]) -> None:
    work = here.work
    move = Move(str(message.get("id")), _keys(message.get("selected"), len(work.graph)))
    step = message.get("step") if isinstance(message.get("step"), int) and here.mode in ("watch", "choose") else None
    if move.verb == "mode" and move.object in MODES:
        # Only Watch has a step to come back to.
        here.work = replace(work, step=step) if step is not None and here.mode == "watch" else work
        here.mode, here.message = move.object, ""
    elif move.verb in ("share", "export"):
        here.work = work if step is None else replace(work, step=step - _is_prompt(sitting, step))
        sitting.dialog = move.verb
    elif move.verb == "exercise":
        sitting.exercises += 1
        here.open(
            exercise(
                work.with_algorithm("lb-triang") if here.mode == "puzzle" else work, move.object, sitting.exercises
            )
        )
    elif move.verb == "tidy":
        graph = work.graph.copy()
        nx.set_node_attributes(graph, dict.fromkeys(graph), "pos")
        here.open(work.with_graph(graph, work.title, work.order))
        here.previous = None
    elif move.verb == "forget":
        here.change(work.restarted())
    elif move.verb == "return" and sitting.replayed:
        here.change(sitting.replayed[1])
    elif move.verb == "replay":
        _replay(here, sitting, step or 0)
    else:
        _take_answer(here, sitting, move, message.get("prompt"))


def _take_answer(here: Desk, sitting: Sitting, move: Move, prompt: object) -> None:
    if here.mode == "order":
        ids = list(here.work.graph)
        order = dict.fromkeys(ids[vertex] for vertex in move.selected if isinstance(vertex, int))
        here.change(here.work.restarted(order=tuple(order)))
    elif sitting.shown and prompt == sitting.shown.data.get("prompt", {}).get("id"):
        sitting.move = move


def _is_prompt(sitting: Sitting, step: int) -> bool:
    data = sitting.shown.data if sitting.shown else {}
    return "prompt" in data and 0 < step == len(data["run"]["steps"]) - 1


def _replay(here: Desk, sitting: Sitting, step: int) -> None:
    replays = sitting.shown.replays if sitting.shown else ()
    if 0 <= step < len(replays) and (replay := replays[step]):
        ids, before = list(here.work.graph), replace(here.work, step=step)
        here.change(before.restarted(algorithm=replay[0], options={}, order=tuple(ids[v] for v in replay[1])))
        sitting.replayed = (here.changes, before)


def _keys(selected: object, size: int) -> tuple[Key, ...]:
    """Vertices and pairs. The ends of a pair may be bags, so they are checked where they are used."""
    keys: list[Key] = []
    for text in selected if isinstance(selected, list) else ():
        parts = [int(part) for part in str(text).split(",") if part.isdecimal() and len(part) < 9]
        if len(parts) == 2 and parts[0] != parts[1]:
            keys.append(edge(*parts))
        elif len(parts) == 1 and parts[0] < size:
            keys.append(parts[0])
    return tuple(keys)
