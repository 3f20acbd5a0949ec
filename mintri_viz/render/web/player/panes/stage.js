/** The drawings of one run: the graph, and beside it the tree, the number line or a second run. */
import { html } from "../base/dom.js";
import { sceneOf } from "../scene.js";
import { SecondRun } from "../second-run.js";
import { GraphView } from "./graph/graph-pane.js";
import { NumberLine } from "./number-line.js";
import { TreeView } from "./tree/tree-pane.js";

/** @typedef {import("../cursor.js").Cursor} Cursor */
/** @typedef {import("../pointing.js").Pointed} Pointed */

export class Stage {
  /** @param {{point: (at: Pointed) => void, click: (hit: import("./graph/graph-pane.js").Hit) => void,
   *   clickLink: (link: Key) => void, redraw: () => void}} pointer */
  constructor({ point, click, clickLink, redraw }) {
    this.redraw = redraw;
    this.graph = new GraphView({ hover: (hit) => point({ vertex: hit?.vertex, edge: hit?.edge }), click });
    this.tree = new TreeView({ hover: (bag) => point({ bag }), click: clickLink });
    this.line = new NumberLine();
    /** @type {SecondRun | null} */
    this.second = null;
    this.element = html("div", { class: "stage" }, this.graph.element, this.tree.element, this.line.element);
  }

  get views() {
    return this.second ? [this.graph, this.second.view] : [this.graph];
  }

  /** @param {PlayerData} data @param {Cursor | null} cursor @param {boolean} refit */
  load({ graph, run, second, prompt }, cursor, refit) {
    this.tree.element.hidden = !cursor?.uses("bag") && prompt?.target !== "link";
    this.line.element.hidden = !!second || !cursor?.uses("spot");
    this.second?.destroy();
    this.second = second ? new SecondRun(second, this.graph.colours, this.element, this.redraw) : null;
    this.graph.heading.textContent = second ? (run?.title ?? "") : "";
    this.element.dataset.layout = second
      ? "second"
      : !this.line.element.hidden
        ? "line"
        : this.tree.element.hidden
          ? ""
          : "tree";
    if (!cursor) return;
    for (const view of this.views) {
      view.load(graph, false);
      view.resize();
      if (refit || second) view.fit();
    }
    this.second?.loadTree(graph.names);
    this.tree.scene = this.line.scene = sceneOf(() => new Map(), [], "");
    this.tree.load(graph.names);
    this.tree.resize();
    this.line.load(graph, cursor.steps);
  }

  /** @param {Scene} scene @param {Record<string, string>} meanings @param {number} position
   * @param {"pointer" | "step" | "jump"} cause */
  draw(scene, meanings, position, cause) {
    this.graph.draw(scene, meanings);
    this.tree.draw(scene, cause === "step", cause !== "pointer");
    this.line.draw(scene, cause !== "jump");
    this.second?.draw(position, cause);
  }

  /** @param {number} factor */
  zoom(factor) {
    for (const view of this.views) view.camera.zoom(factor);
  }

  fit() {
    for (const view of this.views) view.fit();
    this.tree.fit();
    this.second?.tree.fit();
  }

  destroy() {
    this.graph.destroy();
    this.second?.destroy();
    this.tree.sizeWatch.disconnect();
    this.line.sizeWatch.disconnect();
  }
}
