/** The drawings of one run: the graph, and beside it the tree, the number line or a second run. */
import { html } from "./dom.js";
import { GraphView } from "./graph-view.js";
import { NumberLine } from "./number-line.js";
import { sceneOf } from "./scene.js";
import { TreeView } from "./tree-view.js";
import { Twin } from "./twin.js";

/** @typedef {import("./cursor.js").Cursor} Cursor */
/** @typedef {import("./pointing.js").Pointed} Pointed */

export class Stage {
  /** @param {{point: (at: Pointed) => void, click: (hit: import("./graph-view.js").Hit) => void,
   *   clickLink: (link: Key) => void, redraw: () => void}} pointer */
  constructor({ point, click, clickLink, redraw }) {
    this.redraw = redraw;
    this.graph = new GraphView({ hover: (hit) => point({ vertex: hit?.vertex, edge: hit?.edge }), click });
    this.tree = new TreeView({ hover: (bag) => point({ bag }), click: clickLink });
    this.line = new NumberLine();
    /** @type {Twin | null} */
    this.twin = null;
    this.element = html("div", { class: "stage" }, this.graph.element, this.tree.element, this.line.element);
  }

  get views() {
    return this.twin ? [this.graph, this.twin.view] : [this.graph];
  }

  /** @param {PlayerData} data @param {Cursor | null} cursor @param {boolean} refit */
  load({ graph, run, twin, prompt }, cursor, refit) {
    this.tree.element.hidden = !cursor?.uses("bag") && prompt?.target !== "link";
    this.line.element.hidden = !!twin || !cursor?.uses("spot");
    this.twin?.destroy();
    this.twin = twin ? new Twin(twin, this.graph.colours, this.element, this.redraw) : null;
    this.graph.heading.textContent = twin ? (run?.title ?? "") : "";
    this.element.dataset.layout = twin
      ? "twin"
      : !this.line.element.hidden
        ? "line"
        : this.tree.element.hidden
          ? ""
          : "tree";
    if (!cursor) return;
    for (const view of this.views) {
      view.load(graph, false);
      view.resize();
      if (refit || twin) view.fit();
    }
    this.twin?.loadTree(graph.names);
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
    this.twin?.draw(position, cause);
  }

  /** @param {number} factor */
  zoom(factor) {
    for (const view of this.views) view.camera.zoom(factor);
  }

  fit() {
    for (const view of this.views) view.fit();
    this.tree.fit();
    this.twin?.tree.fit();
  }

  destroy() {
    this.graph.destroy();
    this.twin?.destroy();
    this.tree.sizeWatch.disconnect();
    this.line.sizeWatch.disconnect();
  }
}
