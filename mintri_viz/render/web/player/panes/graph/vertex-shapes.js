/** The vertices' shapes and the names inside them. All vertices of one look share their paths, and a name is laid out
 * only once, so a step that marks every vertex costs the browser little more than one that marks a few. */
import { svg } from "../../base/dom.js";
import { colour, vertexShapes } from "../../base/looks.js";
import { drawPaths, patch } from "../../base/reuse.js";

export class VertexShapes {
  constructor() {
    const layer = (/** @type {string} */ name) => svg("svg", { class: `layer ${name}`, "aria-hidden": true });
    this.bodies = layer("bodies");
    this.names = layer("names");
    this.signs = layer("signs");
    this.layers = [this.bodies, this.names, this.signs];
    /** @type {SVGTextElement[]} */
    this.texts = [];
    /** @type {string[]} */
    this.inks = [];
  }

  /** @param {import("../../layout/projection.js").Projection} view */
  place({ graph, spots, radius, namesInside, roomy }) {
    const texts = (namesInside && roomy ? graph.names : []).map((name, i) => {
      const size = radius * [1.08, 1.08, 1.02, 0.8][Math.min(3, [...name].length)];
      return svg("text", { ...spots[i], "font-size": size }, name);
    });
    patch(this.names, ...texts);
    this.texts = [...this.names.querySelectorAll("text")];
    this.inks = [];
  }

  /** @param {Look[]} looks of each vertex @param {import("../../layout/projection.js").Projection} view */
  draw(looks, view) {
    /** @type {Map<Look, Point[]>} */
    const batches = new Map();
    for (const [i, look] of looks.entries()) {
      const ink = look.opacity ? look.text : "";
      if (ink !== this.inks[i]) this.texts[i]?.setAttribute("fill", ink ? colour(ink) : "none");
      this.inks[i] = ink;
      if (!look.opacity) continue;
      if (!batches.has(look)) batches.set(look, []);
      batches.get(look)?.push(view.spots[i]);
    }
    const drawn = [...batches].map(([look, spots]) => vertexShapes(look, view.radius, view.weight, spots));
    drawPaths(this.bodies, [...drawn.flatMap(({ rings }) => rings), ...drawn.map(({ body }) => body)]);
    drawPaths(
      this.signs,
      drawn.flatMap(({ sign }) => sign),
    );
  }
}
