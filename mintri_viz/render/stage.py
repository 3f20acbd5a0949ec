"""The drawings of a step side by side: the graph, and the tree and the number line where the run has them."""

from collections.abc import Sequence

from mintri_viz.render.graph_pane import GraphPane
from mintri_viz.render.line_pane import LinePane
from mintri_viz.render.picture import EM, Picture, centred, stacked
from mintri_viz.render.scene import Scene
from mintri_viz.render.subject import Subject
from mintri_viz.render.tree_layout import Tree
from mintri_viz.render.tree_pane import tree_picture

GAP = 1.2 * EM


class Stage:
    """One size for all these scenes, so that nothing jumps between them: the natural one, or less if room is short."""

    def __init__(self, subject: Subject, scenes: Sequence[Scene], width: float, height: float) -> None:
        self.trees = {scene.position: Tree.of(scene, subject.names) for scene in scenes if scene.layer("bag")}
        extents = [tree.extent * EM for tree in self.trees.values()]
        wide, tall = max((e.real for e in extents), default=0), max((e.imag for e in extents), default=0)
        self.graph = GraphPane.within(subject, width, height)
        if extents and self.graph.width + GAP + (needed := wide * min(1, height / tall)) > width:
            share = max(0.45, self.graph.width / (self.graph.width + needed))
            self.graph = GraphPane.within(subject, max(share * (width - GAP), width - GAP - needed), height)
        self.tree_scale = min(1, (width - GAP - self.graph.width) / wide, height / tall) if extents else 1
        self.tree_room = complex(min(wide, width - GAP - self.graph.width), min(tall, height))
        self.row = complex(
            self.graph.width + (GAP + self.tree_room.real if extents else 0),
            max(self.graph.height, self.tree_room.imag),
        )
        lined = any(scene.layer("spot") for scene in scenes)
        self.line = LinePane(subject, scenes, max(self.row.real, min(width, 44 * EM))) if lined else None
        self.width = self.line.width if self.line else self.row.real
        self.height = self.row.imag + (self.line.height if self.line else 0)

    @property
    def legible(self) -> bool:
        """Whether all names can be read on paper, with room for what stands beside them."""
        return self.graph.legible and self.tree_scale >= 0.62

    def picture(self, scene: Scene) -> Picture:
        parts = [(0j, centred(self.graph.picture(scene), self.graph.width, self.row.imag))]
        if tree := self.trees.get(scene.position):
            scale = min(EM, self.tree_room.real / tree.extent.real, self.tree_room.imag / tree.extent.imag)
            drawn = centred(tree_picture(tree, scene, scale), self.tree_room.real, self.row.imag)
            parts.append((self.graph.width + GAP + 0j, drawn))
        row = centred(Picture(self.row.real, self.row.imag, parts), self.width, self.row.imag)
        return stacked([row, self.line.picture(scene)]) if self.line else row
