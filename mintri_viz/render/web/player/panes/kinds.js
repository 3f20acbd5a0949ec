/** The kinds of pane, in the order in which they stand. `render/picture/panes.py` lists their twins on paper. */
import { GraphPane } from "./graph/graph-pane.js";
import { NumberLine } from "./number-line.js";
import { TreePane } from "./tree/tree-pane.js";

/** @param {import("./pane.js").Pointer} pointer @returns {[GraphPane, ...import("./pane.js").Pane[]]} */
export function newPanes(pointer) {
  return [new GraphPane(pointer), new TreePane(pointer), new NumberLine(pointer)];
}
