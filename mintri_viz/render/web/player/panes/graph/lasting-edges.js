/** The edges that a run has added or changed, and the bent ones, on a canvas behind vis-network's. A step that only adds
 * edges only draws those. */
import { html } from "../../base/dom.js";
import { lookOf } from "../../base/looks.js";
import { addedLine } from "../../layout/sizes.js";
import { endsOf } from "../../scene.js";

/** @typedef {import("../../layout/projection.js").Projection} Projection */
/** @typedef {{key: Key, look: Look}} Line */

const BATCH = 250;

export class LastingEdges {
  constructor() {
    this.canvas = html("canvas", { class: "layer recedes", "data-added": 0 });
    /** @type {Set<Key>} */
    this.input = new Set();
    /** The input edges that are drawn here, and the added ones. @type {{own: Line[], added: Line[]}} */
    this.lines = { own: [], added: [] };
    /** What vis-network is to leave out. @type {import("./network.js").Omitted} */
    this.omitted = { vertices: new Set(), edges: new Set() };
    /** The number of added edges, drawn or not. */
    this.count = 0;
    /** The role of each vertex whose edges fade or vanish. @type {Map<number, string>} */
    this.gone = new Map();
    this.versions = { edge: "", vertex: "" };
    /** @type {{inputs: unknown[], added: Line[]}} */
    this.painted = { inputs: [], added: [] };
  }

  /** @param {GraphData} graph */
  load(graph) {
    this.input = new Set(graph.edges.map((edge) => edge.id));
    this.versions = { edge: "", vertex: "" };
  }

  /** @param {Scene} scene @param {Projection} view @param {Record<string, string>} colours */
  draw(scene, view, colours) {
    const [edge, vertex] = [scene.version("edge"), scene.version("vertex")];
    const faded = vertex !== this.versions.vertex && this.#findGone(scene);
    if (faded || edge !== this.versions.edge) this.#list(scene, view.graph);
    this.versions = { edge, vertex };
    const { own, added } = this.lines;
    const line = addedLine(view.sizes, Math.min(this.count, METRICS.MOST_LASTING));
    const [inputs, before] = [[view, colours, own, JSON.stringify(line)], this.painted.added];
    const grown = inputs.every((input, i) => input === this.painted.inputs[i]) && startsWith(added, before);
    this.painted = { inputs, added };
    if (grown && added.length === before.length) return;
    const pen = /** @type {CanvasRenderingContext2D} */ (this.canvas.getContext("2d"));
    if (!grown) {
      const ratio = window.devicePixelRatio;
      Object.assign(this.canvas, { width: view.pane.width * ratio, height: view.pane.height * ratio });
      pen.scale(ratio, ratio);
      stroke(pen, own, { weight: view.sizes.edgeWeight, opacity: 1, dashed: true }, view, colours);
    }
    stroke(pen, grown ? added.slice(before.length) : added, line, view, colours);
  }

  /** @param {Scene} scene @returns {boolean} whether there are or were any */
  #findGone(scene) {
    const before = this.gone.size;
    this.gone = new Map();
    for (const [key, role] of scene.layer("vertex"))
      if (role === "eliminated" || role === "absent") this.gone.set(Number(key), role);
    return before + this.gone.size > 0;
  }

  /** An edge fades or vanishes with either of its ends. @param {number} a @param {number} b @param {string} [role] */
  #roleOf(a, b, role) {
    const [one, other] = [this.gone.get(a), this.gone.get(b)];
    return one === "absent" || other === "absent" ? "absent-edge" : one || other ? "removed-edge" : role;
  }

  /** @param {Scene} scene @param {GraphData} graph */
  #list(scene, graph) {
    const { input, gone } = this;
    const layer = scene.layer("edge");
    const added = [];
    // A large run shows its latest fill. The older edges go in batches, so that most steps only add lines.
    const surplus = scene.fillSize
      ? [...layer.keys()].filter((key) => !input.has(key)).length - METRICS.MOST_LASTING
      : 0;
    let older = Math.ceil(surplus / BATCH) * BATCH;
    for (const [key, own] of layer) {
      if (input.has(key) || older-- > 0) continue;
      const role = gone.size ? this.#roleOf(endsOf(key)[0], endsOf(key)[1], own) : own;
      const look = role === "removed-edge" ? STYLE.fadedFill : lookOf("edge", [role]);
      if (added.push({ key, look }) === METRICS.MOST_LASTING) break;
    }
    const changed = [...(layer.size < input.size ? layer : input).keys()].filter(
      (key) => input.has(key) && layer.has(key),
    );
    this.count = scene.fillSize ?? layer.size - changed.length;
    this.canvas.dataset.added = String(this.count);
    const own = [];
    for (const { id, from, to } of gone.size + changed.length + Object.keys(graph.bends).length ? graph.edges : []) {
      const role = this.#roleOf(from, to, changed.length ? layer.get(id) : undefined);
      if (role || graph.bends[id]) own.push({ key: id, look: lookOf("edge", role ? [role] : []) });
    }
    const absent = [...gone.keys()].filter((vertex) => gone.get(vertex) === "absent");
    const same = own.length === this.lines.own.length && startsWith(own, this.lines.own);
    this.lines = { own: same ? this.lines.own : own, added };
    if (!same || absent.join() !== [...this.omitted.vertices].join())
      this.omitted = { vertices: new Set(absent), edges: new Set(own.map(({ key }) => key)) };
  }
}

/** @param {Line[]} lines @param {Line[]} start */
function startsWith(lines, start) {
  return lines === start || start.every(({ key, look }, i) => key === lines[i]?.key && look === lines[i].look);
}

/** @param {CanvasRenderingContext2D} pen @param {Line[]} lines @param {ReturnType<typeof addedLine>} manner
 * @param {Projection} view @param {Record<string, string>} colours */
function stroke(pen, lines, { weight, opacity, dashed }, view, colours) {
  let [held, left] = [/** @type {Look | null} */ (null), METRICS.MOST_LASTING];
  for (const { key, look } of lines) {
    const { a, b, c, bend } = view.curve(key);
    if (!look.opacity || !(bend || view.mayCross(a, b))) continue;
    if (look !== held) {
      // Lines of at most one device pixel take the canvas's fast path.
      const lineWidth = dashed ? look.width * weight : 1 / window.devicePixelRatio;
      Object.assign(pen, { strokeStyle: colours[look.line], lineWidth, globalAlpha: opacity });
      pen.lineCap = dashed ? "round" : "butt";
      pen.setLineDash(dashed ? STYLE.dashes[look.dash].map((length) => length * Math.max(1.6, lineWidth)) : []);
      held = look;
    }
    pen.beginPath();
    pen.moveTo(a.x, a.y);
    if (bend) pen.quadraticCurveTo(c.x, c.y, b.x, b.y);
    else pen.lineTo(b.x, b.y);
    pen.stroke();
    if (!--left) return;
  }
}
