"""The drawings of a step side by side: the graph, and the tree and the number line where the run has them."""

from collections.abc import Sequence

from mintri_viz.render.layout.tree_layout import Tree
from mintri_viz.render.picture.graph_pane import GraphPane
from mintri_viz.render.picture.line_pane import LinePane
from mintri_viz.render.picture.primitives import EM, Picture, centred, stacked
from mintri_viz.render.picture.run_drawing import RunDrawing
from mintri_viz.render.picture.tree_pane import tree_picture
from mintri_viz.render.scene import Scene

GAP = 1.2 * EM

# On paper a tree is set smaller, and its row grows with it, up to this many times the height meant for the graph.
_SNUG_SCALE = 0.85
_SNUG_GROWTH = 2.2


class Stage:
    """The graph has one size in all these scenes: the natural one, or less if room is short.

    So has the whole, so that nothing jumps between them, unless it is `snug`.
    """

    def __init__(
        self, drawing: RunDrawing, scenes: Sequence[Scene], width: float, height: float, snug: bool = False
    ) -> None:
        self._snug, self._em = snug, EM * (_SNUG_SCALE if snug else 1)
        self._trees = {scene.position: Tree.of(scene, drawing.names) for scene in scenes if scene.layer("bag")}
        self._graph = GraphPane.within(drawing, width, height)
        self._tree_room = complex(width, height * (_SNUG_GROWTH if snug else 1))
        if self._trees:
            needed = max(tree.extent.real * self._scale(tree) for tree in self._trees.values())
            if self._graph.width + GAP + needed > width:
                share = max(0.45, self._graph.width / (self._graph.width + needed))
                self._graph = GraphPane.within(drawing, max(share * (width - GAP), width - GAP - needed), height)
            self._tree_room = complex(min(needed, width - GAP - self._graph.width), self._tree_room.imag)
        self._row_width = self._graph.width + (GAP + self._tree_room.real if self._trees else 0)
        self._row_height = max([self._graph.height, *(t.extent.imag * self._scale(t) for t in self._trees.values())])
        lined = any(scene.layer("spot") for scene in scenes)
        self._line = LinePane(drawing, scenes, max(self._row_width, min(width, 44 * EM))) if lined else None
        self.width = self._line.width if self._line else self._row_width
        self.height = self._row_height + (self._line.height if self._line else 0)

    @property
    def legible(self) -> bool:
        """Whether all names can be read on paper, with room for what stands beside them."""
        return self._graph.legible and all(self._scale(tree) >= 0.62 * EM for tree in self._trees.values())

    def picture(self, scene: Scene) -> Picture:
        tree = self._trees.get(scene.position)
        bags = tree_picture(tree, scene, self._scale(tree)) if tree else Picture(0, 0)
        height = max(self._graph.height, bags.height) if self._snug else self._row_height
        parts = [
            (0j, centred(self._graph.picture(scene), self._graph.width, height)),
            (self._graph.width + GAP + 0j, centred(bags, self._tree_room.real, height)),
        ]
        row = centred(Picture(self._row_width, height, parts), self.width, height)
        lined = self._line and (scene.layer("spot") or not self._snug)
        return stacked([row, self._line.picture(scene)]) if self._line and lined else row

    def _scale(self, tree: Tree) -> float:
        return min(self._em, self._tree_room.real / tree.extent.real, self._tree_room.imag / tree.extent.imag)
