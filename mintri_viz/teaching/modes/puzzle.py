"""The free puzzle: add chords until the graph is chordal, then learn how good the fill is."""

from __future__ import annotations

from dataclasses import dataclass

from mintri_viz.checking.triangulations import unique_chords
from mintri_viz.core import roles
from mintri_viz.core.chordality import chordless_cycle, mcs_elimination_order
from mintri_viz.core.graph import Edge, path_edges
from mintri_viz.core.indexed_graph import IndexedGraph
from mintri_viz.core.names import count
from mintri_viz.core.roles import Mark
from mintri_viz.core.steps import Record
from mintri_viz.engine.solving import solve
from mintri_viz.render.screen import Action, Panel, Prompt, Screen
from mintri_viz.teaching.modes.moves import Move

_TASK = "Add chords until the graph is chordal, and use as few as you can. Click two vertices to add or remove a chord."


@dataclass(frozen=True)
class Puzzle:
    chords: tuple[Edge, ...] = ()
    hinting: bool = False

    def after(self, indexed: IndexedGraph, move: Move) -> Puzzle:
        if move.verb == "restart":
            return Puzzle()
        graph = indexed.graph
        pairs = [pair for pair in move.selected if isinstance(pair, tuple) and all(v in graph.vertices for v in pair)]
        chords = tuple(pair for pair in pairs if not graph.has_edge(*pair))
        return Puzzle(chords, not self.hinting if move.verb == "hint" else self.hinting)

    def screen(self, indexed: IndexedGraph) -> Screen:
        names = indexed.names
        marks: list[Mark] = []
        if cycle := chordless_cycle(indexed.graph.with_edges(self.chords)):
            lines = [f"With {count(len(self.chords), 'chord')}, a chordless cycle is left."]
            if self.hinting:
                lines.append(f"Hint: {names.cycle(cycle)} has no chord.")
                marks = [roles.PATH(path_edges(cycle, closed=True), "chordless cycle"), roles.WITNESS(cycle, "on it")]
            panel = Panel("Not chordal yet", lines)
        else:
            panel, marks = self._verdict(indexed)
        actions = [Action("hint", "Hide the hint" if self.hinting else "Hint")] if cycle else []
        prompt = Prompt("puzzle", _TASK, "edge", "live", marks, actions, self.chords)
        return Screen(indexed, Record((), (), {}), prompt=prompt, panel=panel)

    def _verdict(self, indexed: IndexedGraph) -> tuple[Panel, list[Mark]]:
        if not self.chords:
            return Panel("Chordal already", ["This graph needs no chord. Try a new exercise."]), []
        filled, size = indexed.graph.with_edges(self.chords), len(self.chords)
        needed = unique_chords(filled, self.chords, mcs_elimination_order(filled))
        if spare := [pair for pair in self.chords if pair not in needed]:
            why = f"Not minimal: without {indexed.names.path(spare[0])} the graph is still chordal."
            lines = [why, "So it is not minimum either."]
            return Panel(f"Chordal with {count(size, 'chord')}", lines, "right"), [
                roles.EXTRA_EDGE(spare[:1], "can go")
            ]
        best = solve("minimum-fill", indexed.source)
        if len(best.fill) < size:
            least = "The least possible is" if best.exact else "It can be done with"
            minimum = f"Not minimum: other chords do better. {least} {count(len(best.fill), 'chord')}."
        elif best.exact or size == best.lower_bound:
            minimum = "Minimum too: no triangulation has fewer."
        else:
            minimum = f"Minimum? The search ran out of budget. It shows only that {best.lower_bound} are needed."
        lines = ["Minimal: take any one away, and a chordless cycle is back.", minimum]
        return Panel(f"Chordal with {count(size, 'chord')}", lines, "right"), []
