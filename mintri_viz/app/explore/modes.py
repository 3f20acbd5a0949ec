"""What the player shows in each mode, after a move. Nothing here needs Streamlit, so a worker can do it."""

from dataclasses import asdict, dataclass, replace

from mintri_viz.app.explore.drawing import editor_json
from mintri_viz.core.errors import InputError
from mintri_viz.core.steps import Record
from mintri_viz.engine.recording import Recording
from mintri_viz.engine.task import Task
from mintri_viz.render.screen import Action, ActionGroup, Panel, Prompt, Screen
from mintri_viz.render.web.protocol import Json, screen_json
from mintri_viz.teaching.exercises import LEVELS
from mintri_viz.teaching.modes.choosing import Choosing
from mintri_viz.teaching.modes.moves import Move
from mintri_viz.teaching.modes.practising import Practising
from mintri_viz.teaching.modes.puzzle import Puzzle
from mintri_viz.work.work import Work

TABS = {"edit": "Edit", "order": "Order", "watch": "Watch", "choose": "Choose", "practise": "Practise"}
MODES = (*TABS, "puzzle")

State = Choosing | Practising | Puzzle | None

# Up to this many vertices and edges together, a polynomial run takes less time than a trip to a worker.
LIGHT_SIZE = 250


@dataclass(frozen=True)
class Shown:
    data: Json
    state: State = None
    replays: tuple[tuple[str, tuple[int, ...]] | None, ...] = ()
    """By step, the run that it offers to replay."""
    warning: str = ""


def is_light(work: Work, mode: str) -> bool:
    size = len(work.graph) + work.graph.number_of_edges()
    slow = work.chosen.exponential or mode == "puzzle" or "lengths" in work.chosen.inputs
    return mode in ("edit", "order") or size <= (30 if slow else LIGHT_SIZE)


def show(work: Work, mode: str, state: State, move: Move | None) -> Shown:
    if mode == "edit":
        return Shown(editor_json(work))
    try:
        task = work.task()
        if mode == "order":
            return Shown(screen_json(_ordering(task)))
        if mode == "watch":
            return _watch(work, task)
        if state is None:
            state = (
                Choosing(tuple(task.choices)) if mode == "choose" else Puzzle() if mode == "puzzle" else Practising()
            )
        if isinstance(state, Puzzle):
            state = state.after(task, move) if move else state
            screen = state.screen(task)
        else:
            state = state.after(state.turn(task).situation, move) if move else state
            screen = state.turn(task).screen
        return Shown(screen_json(screen if mode == "choose" else _with_menu(screen, mode)), state)
    except InputError as error:
        return refusal(work, str(error))


def refusal(work: Work, reason: str) -> Shown:
    """The graph alone, with the reason why there is no run."""
    groups = [ActionGroup("", [Action("forget", "Forget my choices")])] * bool(work.choices)
    panel = asdict(Panel("No run", ["Your graph is kept. Edit it, or change the settings."], "wrong", groups))
    return Shown({"graph": editor_json(work)["graph"], "notice": reason, "panel": panel})


def _watch(work: Work, task: Task) -> Shown:
    run = Recording.of(task)
    screen, last = run.screen(work.step), len(run.steps) - 1
    if work.choices:
        group = ActionGroup("", [Action("forget", "Follow the order instead")])
        screen = replace(screen, panel=Panel("This run follows your choices", groups=[group]))
    warning = f"There is no step {work.step}: this run ends at step {last}." if work.step > last else ""
    return Shown(screen_json(screen), replays=tuple(step.replay for step in run.steps), warning=warning)


def _ordering(task: Task) -> Screen:
    text = "Click the vertices in the order you want. A second click takes one out, and those left out follow last."
    actions = [Action("mode:watch", "Done", primary=True)]
    prompt = Prompt("order", text, "vertex", "live", actions=actions, numbered=True)
    lines = ["Wherever the algorithm may choose, it takes the first legal vertex in this order."]
    return Screen(task.indexed, Record((), (), {}), prompt=prompt, panel=Panel("Your order", lines))


def _with_menu(screen: Screen, mode: str) -> Screen:
    panel = screen.panel or Panel("")
    other = Action("mode:practise", "Questions") if mode == "puzzle" else Action("mode:puzzle", "Free puzzle")
    groups = [
        ActionGroup("New exercise:", [Action(f"exercise:{level}", level) for level in LEVELS]),
        ActionGroup("", [Action("restart", "Start again"), other]),
    ]
    return replace(screen, panel=replace(panel, groups=groups if panel.tone != "wrong" else ()))
