/** The second run of a comparison. It follows the player's position, and has its own drawings to point at. */
import { Cursor } from "./cursor.js";
import { GraphView } from "./panes/graph/graph-pane.js";
import { TreeView } from "./panes/tree/tree-pane.js";
import { pointingAt } from "./pointing.js";
import { sceneOf } from "./scene.js";

export class SecondRun {
  /** @param {RunData} run @param {Record<string, string>} colours @param {HTMLElement} stage @param {() => void} redraw */
  constructor(run, colours, stage, redraw) {
    this.run = run;
    this.cursor = new Cursor(run.steps);
    this.scene = sceneOf(() => new Map(), [], "");
    this.text = "";
    /** @type {import("./pointing.js").Pointed} */
    this.pointed = {};
    /** @param {import("./pointing.js").Pointed | null} at */
    const point = (at) => {
      const wanted = { vertex: at?.vertex ?? null, edge: at?.edge ?? null, bag: at?.bag ?? null };
      if (JSON.stringify(wanted) === JSON.stringify(this.pointed)) return;
      this.pointed = wanted;
      redraw();
    };
    this.view = new GraphView({ hover: point, click: point });
    this.view.colours = colours;
    this.view.heading.textContent = run.title;
    this.tree = new TreeView({ hover: (bag) => point({ bag }), click: () => {} });
    this.tree.element.hidden = !this.cursor.uses("bag");
    for (const { element } of [this.view, this.tree]) stage.appendChild(element).classList.add("second");
  }

  /** @param {string[]} names */
  loadTree(names) {
    this.tree.load(names);
    this.tree.resize();
  }

  /** @param {number} position @param {"pointer" | "step" | "jump"} cause */
  draw(position, cause) {
    const { cursor } = this;
    if (cause !== "pointer") this.pointed = {};
    cursor.seek(position);
    const layer = (/** @type {string} */ name) => cursor.layer(name);
    const pointing = pointingAt(this.pointed, layer, this.view.graph.names);
    const marks = [...(cursor.step.marks ?? []), ...pointing.marks];
    this.scene = sceneOf(layer, marks, `${cursor.id} ${cursor.edgeChanges}`);
    this.text = pointing.text || cursor.step.text;
    this.view.draw(this.scene, this.run.legend);
    this.tree.draw(this.scene, cause === "step", cause !== "pointer");
  }

  destroy() {
    this.view.destroy();
    this.tree.sizeWatch.disconnect();
    for (const { element } of [this.view, this.tree]) element.remove();
  }
}
