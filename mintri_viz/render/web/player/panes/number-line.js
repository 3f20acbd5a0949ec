/** The graph on a line, with its edges as arcs. A vertex that gets a new position slides there. */
import { assign, fontSize, html, refill, svg } from "../base/dom.js";
import { colour, edgeShapes, lookOf, vertexParts } from "../base/looks.js";
import { Motion } from "../base/motion.js";
import { endsOf, rolesOf, sceneOf } from "../scene.js";

export class NumberLine {
  constructor() {
    this.picture = svg("svg", { class: "layer", role: "img", "aria-label": "The number line" });
    this.element = html("div", { class: "number-line", hidden: "" }, this.picture);
    this.scene = sceneOf(() => new Map(), [], "");
    /** @type {GraphData | null} */
    this.graph = null;
    /** The line spans the whole run, so that its scale never changes. */
    this.span = [0, 1];
    this.motion = new Motion(() => this.#paint());
    this.sizeWatch = new ResizeObserver(() => this.#paint());
    this.sizeWatch.observe(this.element);
  }

  /** @param {GraphData} graph @param {Step[]} steps */
  load(graph, steps) {
    this.graph = graph;
    this.motion.now = new Map();
    let [least, most] = [0, 0];
    for (const spot of steps.flatMap((step) => Object.values(step.changes?.spot ?? {}))) {
      if (Array.isArray(spot)) [least, most] = [Math.min(least, spot[0]), Math.max(most, spot[0])];
    }
    this.span = least < most ? [least, most] : [-1, 1];
  }

  /** Vertices on one point are stacked. @param {Scene} scene @param {boolean} animated */
  draw(scene, animated) {
    this.scene = scene;
    if (this.element.hidden) return;
    const [goals, stacks] = [new Map(), new Map()];
    for (const [key, [x]] of scene.layer("spot")) {
      stacks.set(x, (stacks.get(x) ?? -1) + 1);
      goals.set(key, { x, y: stacks.get(x) });
    }
    this.motion.to(goals, animated);
  }

  #paint() {
    const { clientWidth: width, clientHeight: height } = this.element;
    if (!this.graph || !width) return;
    const { scene, span, graph } = this;
    const em = fontSize(this.element);
    const unit = (width - 5 * em) / (span[1] - span[0]);
    const xs = [...new Set([...scene.layer("spot").values()].map(([x]) => x))].sort((a, b) => a - b);
    const tightest = Math.min(...xs.slice(1).map((x, i) => (x - xs[i]) * unit));
    const [radius, base] = [Math.max(0.55 * em, Math.min(0.9 * em, 0.48 * tightest)), height - 3.3 * em];
    const spots = new Map(
      [...this.motion.now].map(([key, { x, y }]) => [
        key,
        { x: 2.5 * em + (x - span[0]) * unit, y: base - 2.2 * radius * y },
      ]),
    );
    const pairs = graph.edges.flatMap(({ id }) => {
      const [a, b] = endsOf(id).map((end) => spots.get(String(end)));
      return a && b ? [{ id, a, b }] : [];
    });
    const widest = Math.max(1, ...pairs.map(({ a, b }) => Math.abs(a.x - b.x)));
    const arcs = pairs.map(({ id, a, b }) => {
      const rise = Math.min(
        0.5 * Math.abs(a.x - b.x) + radius,
        (base - 1.1 * em) * (Math.abs(a.x - b.x) / widest) ** 0.7,
      );
      const lift = (4 * rise) / 3;
      const d = `M${a.x} ${a.y}C${a.x} ${a.y - lift} ${b.x} ${b.y - lift} ${b.x} ${b.y}`;
      const top = { x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 - rise, class: "length" };
      const length = scene.layer("edge-text").get(id) ?? graph.lengths[id] ?? "";
      const { halo, line } = edgeShapes(lookOf("edge", rolesOf(scene, "edge", id)), d, em / 15);
      return { halo: halo && svg("path", halo), line: svg("path", line), text: svg("text", top, length) };
    });
    const vertices = [...spots].map(([key, { x, y }]) => {
      const look = lookOf("vertex", rolesOf(scene, "vertex", key));
      const name = graph.names[Number(key)];
      const inside = name.length <= STYLE.nameInside;
      const caption = inside ? { "font-size": radius * (name.length > 2 ? 0.8 : 1.1) } : { y: base - y + 2.6 * em };
      const position = scene.layer("spot").get(key)?.[1] ?? "";
      return svg(
        "g",
        { class: "spot", "data-key": key, "data-position": position, transform: `translate(${x} ${y})` },
        ...vertexParts(look, radius, em / 17),
        svg("text", { ...caption, fill: colour(inside ? look.text : "ink") }, name),
        svg("text", { class: "position", y: base - y + 1.7 * em }, position),
      );
    });
    const axis = svg("path", { d: `M${em} ${base}H${width - em}m-7 -4l7 4l-7 4`, stroke: colour("muted") });
    const parts = /** @type {const} */ (["halo", "line", "text"]).flatMap((part) => arcs.map((arc) => arc[part]));
    refill(this.picture, axis, ...parts, ...vertices);
    assign(this.picture, { "data-moving": this.motion.moving || undefined });
  }
}
