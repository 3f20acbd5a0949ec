"""Two runs side by side: their results, a verdict in words, and the player's data."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import asdict, dataclass, replace

from mintri_viz.core.errors import InputError
from mintri_viz.core.graph import Edge
from mintri_viz.core.names import count, name_of
from mintri_viz.core.steps import Record, Table
from mintri_viz.engine.recording import Recording
from mintri_viz.render.layout.geometry import Geometry
from mintri_viz.render.screen import Panel
from mintri_viz.render.web.protocol import Json, graph_json, record_json
from mintri_viz.teaching.compare.lockstep import lockstep
from mintri_viz.teaching.compare.outcome import Best, Outcome
from mintri_viz.teaching.compare.sides import HANDS
from mintri_viz.work.work import Work

RESULTS = Table("At the end", ("", "left", "right", "best"))


@dataclass(frozen=True)
class Comparison:
    runs: tuple[Recording, Recording]
    left: Outcome
    right: Outcome
    best: Best | None = None

    @classmethod
    def of(cls, left: Work, right: Work, best: Best | None = None) -> Comparison:
        """The two works have one graph."""
        runs = _run(left, "left"), _run(right, "right")
        outcomes = Outcome.of(runs[0]), Outcome.of(runs[1])
        if best:
            judged = [(len(each.fill), each.quality.width) for each in outcomes if each.quality]
            best = Best(best.fill.knowing(*(f for f, _ in judged)), best.width.knowing(*(w for _, w in judged)))
        return cls(runs, *outcomes, best)

    @property
    def shared(self) -> frozenset[Edge]:
        return self.left.fill & self.right.fill

    def rows(self) -> list[tuple[str, ...]]:
        """The rows of RESULTS, if a side triangulates."""

        def row(title: str, cell: Callable[[Outcome], object], best: object = "") -> tuple[str, ...]:
            return title, *(str(cell(each)) if each.quality else "–" for each in (self.left, self.right)), str(best)

        rows = [
            row("fill edges", lambda each: f"{len(each.fill):,}", self.best.fill if self.best else ""),
            row("its own", lambda each: f"{len(each.fill - self.shared):,}"),
            row("width", lambda each: each.quality and each.quality.width, self.best.width if self.best else ""),
            row("minimal", lambda each: "yes" if each.quality and each.quality.minimal else "no"),
        ]
        return rows if self.left.quality or self.right.quality else []

    def verdict(self) -> Panel:
        if self.left.quality and self.right.quality:
            title, line = self._on_fill()
        else:
            title, line = self._on_picks()
        spent = "The budget ran out, so the best is known only as a range."
        return Panel(title, [line, spent] if self.best and not self.best.exact and self.rows() else [line])

    def _on_fill(self) -> tuple[str, str]:
        left, right = self.left.fill, self.right.fill
        tasks = sorted((run.task for run in self.runs), key=lambda task: task.algorithm.name)
        sandwich = [task.algorithm.name for task in tasks] == ["elimination-game", "lb-triang"]
        sandwich = sandwich and self.left.picks == self.right.picks
        if left == right:
            why = "In this order the elimination game wastes nothing. In another order it may."
            if not left:
                return "No fill on either side", "The graph is chordal as it is."
            return "The same fill", why if sandwich else f"Both sides add the same {count(len(left), 'edge')}."
        if not (left < right or right < left):
            return "Different fills", f"They share {count(len(self.shared), 'edge')}, and each has some of its own."
        inner, outer = HANDS if left < right else HANDS[::-1]
        spare = count(len(left ^ right), "more edge")
        if sandwich:
            return "The sandwich", (
                "LB-Triang's graph always lies between the input and what the elimination game makes of the same "
                f"order. Here the game adds {spare}."
            )
        return f"The {inner} fill lies inside the {outer}", f"The {outer} side has {spare}, which it could do without."

    def _on_picks(self) -> tuple[str, str]:
        names, left, right = self.runs[0].task.indexed.names, self.left.picks, self.right.picks
        if not (left and right):
            return "Side by side", "These runs have neither fills nor picks to set against each other."
        for turn, (one, other) in enumerate(zip(left, right, strict=False), 1):
            if one != other:
                taken = f"the left takes {name_of(one, names)}, and the right takes {name_of(other, names)}."
                return "Different picks", f"They part at pick {turn}: {taken}"
        return "The same picks", f"They agree on all {count(min(len(left), len(right)), 'pick')} that both make."

    def titles(self) -> tuple[str, str]:
        """Each side's algorithm, with whatever it is set to do otherwise than by default."""
        one, other = (run.task for run in self.runs)
        same = (one.algorithm, one.settings) == (other.algorithm, other.settings)
        titles = []
        for hand, task in zip(HANDS, (one, other), strict=True):
            notes = [_option_text(name, value) for name, value in task.options.items()]
            if same:
                order = dict.fromkeys([*task.order, *task.indexed.graph.vertices])
                notes.append(f"order {task.indexed.names.order(order)}")
            titles.append(", ".join([f"{hand.capitalize()}: {task.algorithm.title}", *notes]))
        return titles[0], titles[1]

    def player_json(self, every_step: bool = False) -> Json:
        """It opens at the last step, where the difference shows."""
        left, right = lockstep(*self.runs, every_step)
        first = replace(left.steps[0], changes={**left.steps[0].changes, RESULTS.layer: dict(enumerate(self.rows()))})
        left = Record([first, *left.steps[1:]], (RESULTS, *left.tables), left.legend)
        indexed, titles = self.runs[0].task.indexed, self.titles()
        return {
            "graphId": "",
            "graph": graph_json(indexed, Geometry.of(indexed, left, right)),
            "run": record_json(left, titles[0]),
            "second": record_json(right, titles[1]),
            "step": len(left.steps) - 1,
            "panel": asdict(self.verdict()),
        }


def comparison_json(left: Work, right: Work, best: Best | None, every_step: bool) -> Json:
    return Comparison.of(left, right, best).player_json(every_step)


def is_stacked(data: Json) -> bool:
    """Whether the player will put one drawing below another, and so needs more height."""
    layer, runs = ("bag", [data["run"], data["second"]]) if "second" in data else ("spot", [data["run"]])
    return any(layer in step.get("changes", ()) for run in runs for step in run["steps"])


def _run(work: Work, hand: str) -> Recording:
    try:
        return Recording.of(work.task())
    except InputError as error:
        raise InputError(f"The {hand} side has no run. {error}") from None


def _option_text(name: str, value: object) -> str:
    words = name.replace("_", " ")
    if isinstance(value, list):
        return "your own fill"
    if isinstance(value, bool):
        return words if value else f"not {words}"
    return value if isinstance(value, str) else f"{words} {value}"
