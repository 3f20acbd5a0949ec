/** Draws what vis-network does not: lasting edges on a canvas, and one step's hulls and marked edges in SVG. */
import { html, svg } from "../../base/dom.js";
import { colour, edgeShapes, lookOf } from "../../base/looks.js";
import { drawPaths, patch } from "../../base/reuse.js";
import { pointAlong } from "../../layout/projection.js";
import { endsOf, pairKey, rolesOf } from "../../scene.js";

/** @typedef {import("../../layout/projection.js").Projection} Projection */

/** More added edges than these would only blacken the picture. */
const MOST_LASTING = 2000;
const MOST_MARKED = 300;
const MOST_DASHED = 400;
const MOST_JOINED_IN_HULL = 60;

export class EdgeLayers {
  constructor() {
    this.hulls = svg("svg", { class: "layer hulls", "aria-hidden": true });
    this.canvas = html("canvas", { class: "layer" });
    this.lines = svg("g");
    this.labels = svg("g");
    this.marked = svg("svg", { class: "layer edges", "aria-hidden": true }, this.lines, this.labels);
    /** @type {Set<Key>} */
    this.input = new Set();
    /** The added edges that are drawn. @type {Key[]} */
    this.added = [];
    /** The input edges that the canvas draws. @type {Set<Key>} */
    this.takenOver = new Set();
    this.leftOut = 0;
    /** The vertices whose edges fade or vanish. */
    this.faded = "";
    this.drawnFor = /** @type {unknown[]} */ ([]);
  }

  /** @param {Scene} scene @param {Projection} view @param {Record<string, string>} colours */
  draw(scene, view, colours) {
    const faded = [...scene.layer("vertex")].filter(([, role]) => role === "eliminated" || role === "absent");
    this.faded = faded.join();
    const wanted = [view, colours, scene.edgeVersion, this.faded];
    if (wanted.some((part, i) => part !== this.drawnFor[i])) this.#drawLasting(scene, view, colours);
    this.drawnFor = wanted;
    this.#drawHulls(scene, view);
    this.#drawMarked(scene, view);
  }

  /** An edge fades or vanishes with either of its ends. @param {Scene} scene @param {Key} key */
  #lastingRoles(scene, key) {
    const own = scene.layer("edge").get(key);
    if (!this.faded) return own ? [own] : [];
    const ends = endsOf(key).map((vertex) => scene.layer("vertex").get(String(vertex)));
    if (ends.includes("absent")) return ["absent-edge"];
    return ends.includes("eliminated") ? ["removed-edge"] : own ? [own] : [];
  }

  /** @param {Scene} scene @param {Projection} view @param {Record<string, string>} colours */
  #drawLasting(scene, view, colours) {
    const layer = scene.layer("edge");
    this.added = [];
    for (const key of layer.keys()) if (!this.input.has(key) && this.added.push(key) === MOST_LASTING) break;
    const added = layer.size - [...this.input].filter((key) => layer.has(key)).length;
    this.leftOut = added - this.added.length;
    this.takenOver = new Set();
    /** @type {Map<Look, Key[]>} */
    const batches = new Map([[lookOf("edge", ["removed-edge"]), []]]);
    for (const key of [...this.input, ...this.added]) {
      const roles = this.#lastingRoles(scene, key);
      if (!roles.length && !view.graph.bends[key]) continue;
      if (this.input.has(key)) this.takenOver.add(key);
      const dashed = roles[0] === "removed-edge" && !this.input.has(key);
      addTo(batches, dashed ? FADED_FILL : lookOf("edge", roles), key);
    }
    const ratio = window.devicePixelRatio;
    this.canvas.width = this.canvas.clientWidth * ratio;
    this.canvas.height = this.canvas.clientHeight * ratio;
    const pen = /** @type {CanvasRenderingContext2D} */ (this.canvas.getContext("2d"));
    pen.scale(ratio, ratio);
    for (const [look, keys] of batches) if (look.opacity) strokeBatch(pen, look, keys, view, colours);
    this.canvas.dataset.added = String(added);
  }

  /** A hull follows the edges of its set, so it never swallows a vertex outside it.
   * @param {Scene} scene @param {Projection} view */
  #drawHulls(scene, view) {
    const groups = scene.marks.filter(([role]) => STYLE.roles[role].target === "group");
    const hulls = groups.flatMap(([role, keys]) => {
      const look = lookOf("group", [role]);
      let d = keys.map((key) => `M${view.spots[Number(key)].x} ${view.spots[Number(key)].y}h0`).join("");
      const width = 2 * view.radius + 20 * view.weight;
      const discs = d;
      if (keys.length <= MOST_JOINED_IN_HULL)
        d += this.#joints(scene, keys)
          .map((key) => view.path(key))
          .join("");
      const band = view.graph.names.length <= 16 ? 0.72 * width : 0.4 * width;
      /** @param {string} paint @param {number} rim */
      const coat = (paint, rim) => [
        { d, stroke: colour(paint), "stroke-width": band + rim },
        { d: discs, stroke: colour(paint), "stroke-width": width + rim },
      ];
      const rim = view.roomy ? coat(look.line, 2 * look.width * view.weight) : [];
      const [bands, blots] = coat(look.fill, 0);
      return [...rim, bands, { ...blots, "data-role": role, "data-keys": keys.join(" ") }];
    });
    drawPaths(this.hulls, hulls);
  }

  /** The first edges among these vertices. @param {Scene} scene @param {Key[]} vertices */
  #joints(scene, vertices) {
    const added = scene.layer("edge");
    /** @type {Key[]} */
    const joints = [];
    for (const [i, a] of vertices.entries()) {
      for (const b of vertices.slice(0, i)) {
        const key = pairKey(a, b);
        if ((this.input.has(key) || added.has(key)) && joints.push(key) === 2 * MOST_JOINED_IN_HULL) return joints;
      }
    }
    return joints;
  }

  /** @param {Scene} scene @param {Projection} view */
  #drawMarked(scene, view) {
    /** @type {Map<Look, Key[]>} */
    const batches = new Map();
    const marks = scene.marks.filter(([role]) => STYLE.roles[role].target === "edge");
    for (const key of new Set(marks.flatMap(([, keys]) => keys.slice(0, MOST_MARKED))))
      addTo(batches, lookOf("edge", rolesOf(scene, "edge", key)), key);
    const shapes = [...batches].map(([look, keys]) => {
      const drawn = keys.slice(0, MOST_MARKED);
      const weight = view.weight * Math.max(0.3, Math.min(1, Math.sqrt(16 / drawn.length)));
      const plain = drawn.length > 60 ? { ...look, halo: undefined } : look;
      const { halo, line } = edgeShapes(plain, drawn.map((key) => view.path(key)).join(""), weight);
      const roles = rolesOf(scene, "edge", keys[0]).join(" ");
      return { halo, line: { ...line, "data-roles": roles, "data-keys": drawn.join(" ") } };
    });
    const texts = view.roomy ? [...scene.layer("edge-text")].slice(0, MOST_MARKED) : [];
    const labels = texts.map(([key, text]) => svg("text", { ...pointAlong(view.curve(key), 0.5) }, text));
    drawPaths(this.lines, [...shapes.map(({ halo }) => halo), ...shapes.map(({ line }) => line)]);
    patch(this.labels, ...labels);
  }
}

/** @type {Look} */
const FADED_FILL = { ...STYLE.plain.edge, ...STYLE.roles.fill.look, line: "red-tint" };

/** @param {Map<Look, Key[]>} batches @param {Look} look @param {Key} key */
function addTo(batches, look, key) {
  if (!batches.has(look)) batches.set(look, []);
  batches.get(look)?.push(key);
}

/** @param {CanvasRenderingContext2D} pen @param {Look} look @param {Key[]} keys @param {Projection} view
 * @param {Record<string, string>} colours */
function strokeBatch(pen, look, keys, view, colours) {
  const crowded = keys.length > MOST_DASHED;
  const thinning = look.dash === "solid" ? 1 : Math.max(0.5, Math.min(1, Math.sqrt(30 / keys.length)));
  // Lines of at most one device pixel take the canvas's fast path.
  const width = crowded
    ? 0.7 / window.devicePixelRatio
    : look.width * Math.min(view.edgeWeight, thinning * view.weight);
  Object.assign(pen, { strokeStyle: colours[look.line], lineWidth: width, lineCap: crowded ? "butt" : "round" });
  pen.setLineDash(STYLE.dashes[look.dash].map((length) => (crowded ? 9 : length * Math.max(1.6, width))));
  for (const key of keys) {
    const { a, b, c, bend } = view.curve(key);
    pen.beginPath();
    pen.moveTo(a.x, a.y);
    if (bend) pen.quadraticCurveTo(c.x, c.y, b.x, b.y);
    else pen.lineTo(b.x, b.y);
    pen.stroke();
  }
}
