"""What the player shows at one time: steps, and perhaps a question with a panel beside it."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import asdict, dataclass, field
from typing import Literal

from mintri_viz.core.algorithm import Algorithm, Line
from mintri_viz.core.graph import Edge
from mintri_viz.core.instance import Instance
from mintri_viz.core.roles import Mark
from mintri_viz.core.steps import Key, Record
from mintri_viz.render.document import Json, graph_json, key_text, marks_json, record_json
from mintri_viz.render.geometry import Geometry


@dataclass(frozen=True)
class Action:
    id: str
    label: str
    primary: bool = False


@dataclass(frozen=True)
class ActionGroup:
    title: str
    actions: Sequence[Action]


@dataclass(frozen=True)
class Panel:
    title: str
    lines: Sequence[str] = ()
    tone: Literal["", "right", "wrong"] = ""
    groups: Sequence[ActionGroup] = ()


@dataclass(frozen=True)
class Prompt:
    id: str
    """The player keeps the learner's selection for as long as this stays the same."""
    text: str
    target: Literal["vertex", "edge", "link", "none"]
    select: Literal["one", "set", "live"]
    """One item is sent at its click, a set with the next action, and a live list at each change."""
    marks: Sequence[Mark] = ()
    actions: Sequence[Action] = ()
    selected: Sequence[Key] = ()
    numbered: bool = False
    previews: Mapping[int, Collection[Edge]] = field(default_factory=dict)


@dataclass(frozen=True)
class Screen:
    instance: Instance
    record: Record
    algorithm: Algorithm | None = None
    pseudocode: Sequence[Line] = ()
    step: int = 0
    autoplay: bool = False
    prompt: Prompt | None = None
    """It is put in a step of its own, after the record's."""
    panel: Panel | None = None


def screen_json(screen: Screen) -> Json:
    """The player's data. A host that changes it while the player lives adds `graphId` and `runId`."""
    algorithm, prompt = screen.algorithm, screen.prompt
    about = f"{algorithm.summary} Time: {algorithm.complexity}. From {algorithm.reference}." if algorithm else ""
    run = record_json(screen.record, algorithm.title if algorithm else "", screen.pseudocode, about)
    if prompt:
        run["steps"].append({"line": "", "text": "", "iteration": -1})
    data = {
        "graphId": "",
        "graph": graph_json(screen.instance, Geometry.of(screen.instance, screen.record)),
        "run": run,
        "step": screen.step,
        "autoplay": screen.autoplay,
    }
    optional = {"prompt": _prompt_json(prompt) if prompt else None, "panel": screen.panel and asdict(screen.panel)}
    return data | {name: value for name, value in optional.items() if value}


def _prompt_json(prompt: Prompt) -> Json:
    return {
        "id": prompt.id,
        "text": prompt.text,
        "target": prompt.target,
        "select": prompt.select,
        "marks": marks_json(prompt.marks),
        "actions": [asdict(action) for action in prompt.actions],
        "selected": [key_text(key) for key in prompt.selected],
        "numbered": prompt.numbered,
        "previews": {str(v): [key_text(pair) for pair in pairs] for v, pairs in prompt.previews.items()},
    }
