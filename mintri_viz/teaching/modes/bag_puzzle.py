"""The second puzzle: build a tree decomposition by hand, as narrow as can be."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Literal

from mintri_viz.checking.decompositions import decomposition_conditions
from mintri_viz.core import roles
from mintri_viz.core.board import Board
from mintri_viz.core.certificate import Certificate, Check
from mintri_viz.core.errors import InputError
from mintri_viz.core.indexed_graph import IndexedGraph
from mintri_viz.core.names import Names, count, series
from mintri_viz.core.roles import Mark
from mintri_viz.engine.solving import solved
from mintri_viz.render.screen import Action, Panel, Prompt, Screen
from mintri_viz.teaching.modes.bag_editing import BagTree
from mintri_viz.teaching.modes.bag_picture import blame_marks, draw_bags
from mintri_viz.teaching.modes.moves import Move

MOST_UNDONE = 50
BUDGET = 2.0

Tool = Literal["fill", "split", "join", "link"]
_TOOLS: dict[str, Tool] = {"fill": "fill", "split": "split", "join": "join", "link": "link"}
_TASKS = {
    "fill": "Click vertices to put them in bag {} or take them out. Click another bag to work on that one.",
    "split": "Click the vertices that are to leave bag {}. Their neighbours there will lie in both halves.",
    "join": "Click the bag to join with bag {}.",
    "link": "Click a bag to link it to bag {}, or to cut the link that they have.",
}


@dataclass(frozen=True)
class BagPuzzle:
    tree: BagTree = field(default_factory=BagTree)
    past: tuple[BagTree, ...] = ()
    future: tuple[BagTree, ...] = ()
    tool: Tool = "fill"
    hinting: bool = False
    objection: str = ""

    def after(self, indexed: IndexedGraph, move: Move) -> BagPuzzle:
        calm = replace(self, tool="fill", objection="")
        match move.verb:
            case "undo" if self.past:
                return replace(calm, tree=self.past[-1], past=self.past[:-1], future=(*self.future, self.tree))
            case "redo" if self.future:
                return replace(calm, tree=self.future[-1], past=(*self.past, self.tree), future=self.future[:-1])
            case "hint":
                return replace(calm, hinting=not self.hinting)
            case "tool":
                return replace(calm, tool=_TOOLS.get(move.object, "fill"))
        try:
            tree = self._changed(indexed, move)
        except InputError as error:
            return replace(self, objection=str(error))
        if (tree.bags, tree.links) == (self.tree.bags, self.tree.links):
            return replace(calm, tree=tree)
        return replace(calm, tree=tree, past=(*self.past, self.tree)[-MOST_UNDONE:], future=())

    def renumbered(self, new: Mapping[int, int]) -> BagPuzzle:
        """After an edit of the graph, which has kept these vertices."""

        def followed(tree: BagTree) -> BagTree:
            return replace(tree, bags=tuple(tuple(sorted(new[v] for v in bag if v in new)) for bag in tree.bags))

        past, future = tuple(map(followed, self.past)), tuple(map(followed, self.future))
        return replace(self, tree=followed(self.tree), past=past, future=future)

    def _changed(self, indexed: IndexedGraph, move: Move) -> BagTree:
        tree, graph = self.tree, indexed.graph
        vertices = [key for key in move.selected if isinstance(key, int) and key in graph.vertices]
        if move.verb == "bag" and move.object.isdecimal() and (other := int(move.object)) < len(tree.bags):
            if self.tool == "join":
                return tree.joined(other)
            return tree.linked(other) if self.tool == "link" else replace(tree, current=other)
        match move.verb:
            case "answer" if self.tool == "fill":
                return tree.holding(vertices)
            case "add":
                return tree.with_new_bag()
            case "split":
                return tree.split(vertices, graph)
            case "delete":
                return tree.without_current()
            case "restart":
                return BagTree()
        return tree

    def screen(self, indexed: IndexedGraph) -> Screen:
        board, bags = Board(indexed.graph, indexed.names), self.tree.sets
        checks = decomposition_conditions(indexed.graph, indexed.names, bags, self.tree.links)
        draw_bags(board, bags, self.tree.links)
        covered = [pair for pair in indexed.graph.edges() if any(bag.issuperset(pair) for bag in bags)]
        board.step("", "")
        # That the bags form one tree is no news while it holds.
        shown = [check for number, check in enumerate(checks) if number != 2 or not check.holds]
        board.certify(Certificate(shown), marked=False)
        failed = [check for check in checks if not check.holds]
        panel = self._unfinished(failed[-1], indexed.names) if failed else self._finished(indexed)
        marks = [mark for check in failed if any(bags) for mark in blame_marks(check, bags, indexed.names.all)]
        prompt = self._prompt([roles.PRESENT(covered, "edge in a bag"), *marks, roles.CURRENT_BAG([self.tree.current])])
        if self.objection:
            panel = Panel("Not like that", [self.objection], "wrong")
        return Screen(indexed, board.record(), prompt=prompt, panel=panel, still=True)

    def _prompt(self, marks: list[Mark]) -> Prompt:
        tree, text = self.tree, _TASKS[self.tool].format(self.tree.current + 1)
        cancel = Action("tool:fill", "Cancel")
        if self.tool == "split":
            inside = roles.CANDIDATE(tree.bags[tree.current], "in this bag")
            return Prompt("bags", text, "vertex", "set", [inside, marks[-1]], [Action("split", "Split", True), cancel])
        if self.tool != "fill":
            return Prompt("bags", text, "none", "one", marks, [cancel], bag_action="bag")
        offers = {
            Action("add", "New bag", primary=True): True,
            Action("tool:split", "Split"): len(tree.bags[tree.current]) > 2,
            Action("tool:join", "Join"): len(tree.bags) > 1,
            Action("tool:link", "Link"): len(tree.bags) > 1,
            Action("delete", "Delete"): len(tree.bags) > 1,
            Action("undo", "Undo"): bool(self.past),
            Action("redo", "Redo"): bool(self.future),
            Action("hint", "Hide the hint" if self.hinting else "Hint"): True,
        }
        actions = [action for action, offered in offers.items() if offered]
        return Prompt("bags", text, "vertex", "live", marks, actions, tree.bags[tree.current], bag_action="bag")

    def _unfinished(self, check: Check, names: Names) -> Panel:
        lines = ["Put the graph into a tree of bags, and keep the largest bag small."]
        if self.hinting:
            lines.append(f"Hint: {self._hint(check, names)}")
        return Panel("Build a tree decomposition", lines)

    def _hint(self, check: Check, names: Names) -> str:
        assert check.witness is not None
        witness, bags = check.witness, self.tree.sets
        if witness.edges:
            return f"{names.series(witness.edges[0])} are adjacent, so some bag must hold both."
        if not witness.bags:
            return f"{names[witness.vertices[0]]} needs a bag, best one with its neighbours."
        first, second = (bags.index(frozenset(bag)) for bag in witness.bags[:2])
        between = replace(self.tree, current=first).path_to(second) or ()
        if not (witness.vertices and between):
            return "Use Link to tie the separate trees together."
        lacking = [f"bag {key + 1}" for key in between if witness.vertices[0] not in bags[key]]
        return f"Put {names[witness.vertices[0]]} in {series(lacking)} too, or link the bags otherwise."

    def _finished(self, indexed: IndexedGraph) -> Panel:
        width, best = max(map(len, self.tree.bags)) - 1, solved("treewidth", indexed, budget=BUDGET)
        largest = f"Its largest bag has {count(width + 1, 'vertex', 'vertices')}."
        if width <= best.lower_bound:
            lines = [largest, f"The treewidth is {width} too, so none is narrower."]
        elif best.exact:
            lines = [largest, f"The treewidth is {best.width}, so it can be narrower."]
        else:
            lines = [largest, f"The treewidth is from {best.lower_bound} to {min(width, best.width)}."]
        if self.hinting and best.width < width:
            bag = max(best.bags, key=lambda bag: (bag not in self.tree.sets, len(bag)))
            lines.append(f"Hint: a narrower one has the bag {indexed.names.set(bag)}.")
        return Panel(f"A tree decomposition of width {width}", lines, "right")
