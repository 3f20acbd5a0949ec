/** The graph on a line, with its edges as arcs. A vertex that gets a new position slides there. */
import { assign, refill, svg } from "../base/dom.js";
import { colour, edgeShapes, lookOf, vertexParts } from "../base/looks.js";
import { Motion } from "../base/motion.js";
import { Crowd, leaderOf, placeLabels } from "../layout/labels.js";
import { lanesOf, liftOf } from "../layout/lanes.js";
import { longestName } from "../layout/projection.js";
import { innerSize } from "../layout/sizes.js";
import { boundsOf } from "../layout/viewport.js";
import { rolesOf } from "../scene.js";
import { pointIn } from "./gestures.js";
import { Pane } from "./pane.js";

export class NumberLine extends Pane {
  /** @param {import("./pane.js").Pointer} pointer */
  constructor(pointer) {
    super({ name: "number-line", title: "Number line", noun: "number line", place: "below", evening: false }, pointer);
    this.picture = svg("svg", { class: "layer", "aria-hidden": true });
    assign(this.area, { tabindex: 0, role: "img", "aria-label": "The vertices at their positions" }, [this.picture]);
    /** The line spans the whole run, so that its scale never changes. */
    this.span = boundsOf([]);
    this.radius = 0;
    this.motion = new Motion(() => this.#frame());
  }

  /** @param {RunOutline} outline */
  isWanted(outline) {
    return outline.uses("spot");
  }

  /** @param {GraphData} graph @param {RunOutline | null} outline */
  load(graph, outline) {
    super.load(graph, outline);
    const xs = /** @type {[number][]} */ (outline?.uses("spot") ? outline.written("spot") : []).map(([x]) => x);
    this.span = boundsOf([0, ...(xs.some(Boolean) ? xs : [-1, 1])].map((x) => ({ x, y: 0 })));
    this.motion.stop();
    this.viewport.mode = "following";
  }

  measure() {
    const margin = { x: 2.5 * this.em, y: 0 };
    const { x } = this.viewport.fitting(this.span, margin);
    this.viewport.frame(this.span, margin, { x, y: x });
  }

  /** Where the closest positions stand clear of each other. */
  get comfortable() {
    const xs = [...new Set(this.#placed().map(([, x]) => x))];
    return (2.2 * this.em) / Math.min(...xs.slice(1).map((x, i) => x - xs[i]));
  }

  action() {
    return this.#placed().map(([, x]) => ({ x, y: 0 }));
  }

  /** @param {Cause} cause */
  paint(cause) {
    if (cause === "pointer" && this.motion.now.size) return this.#frame();
    const placed = this.#placed();
    const xs = placed.map(([, x]) => this.viewport.toScreen({ x, y: 0 }).x);
    const { radius, lanes } = lanesOf(xs, 0.6 * this.#base, this.em);
    this.radius = radius;
    const goals = placed.map(
      ([key], i) => /** @type {const} */ ([key, { x: xs[i], y: this.#base - METRICS.LANE * radius * lanes[i] }]),
    );
    this.motion.to(new Map(goals), cause === "step" || cause === "settle");
  }

  /** @param {MouseEvent} event */
  hit(event) {
    const { x, y } = pointIn(this.area, event);
    return { vertex: [...this.motion.now].find(([, at]) => Math.hypot(at.x - x, at.y - y) <= this.radius + 2)?.[0] };
  }

  destroy() {
    super.destroy();
    this.motion.stop();
  }

  /** The height of the axis. */
  get #base() {
    return this.viewport.size.height - 2.9 * this.em;
  }

  /** Each vertex with its position, from left to right. @returns {[Key, number][]} */
  #placed() {
    /** @type {[Key, number][]} */
    const placed = [...this.scene.layer("spot")].map(([key, [x]]) => [key, x]);
    return placed.sort((a, b) => a[1] - b[1] || Number(a[0]) - Number(b[0]));
  }

  #frame() {
    const { scene, graph, em, radius, viewport } = this;
    const [spots, base] = [this.motion.now, this.#base];
    const inside =
      longestName(graph) <= METRICS.NAME_INSIDE && radius * innerSize(longestName(graph)) >= METRICS.LEAST_TEXT * em;
    const arcs = this.#arcs();
    const vertices = [...spots].map(([key, { x, y }]) => {
      const [look, name] = [lookOf("vertex", rolesOf(scene, "vertex", key)), graph.names[Number(key)]];
      const position = scene.layer("spot").get(key)?.[1] ?? "";
      const classes = key === scene.pointed ? "spot pointed" : "spot";
      return svg(
        "g",
        { class: classes, "data-key": key, "data-position": position, transform: `translate(${x} ${y})` },
        ...vertexParts(look, radius, radius / 15),
        inside && svg("text", { "font-size": radius * innerSize([...name].length), fill: colour(look.text) }, name),
      );
    });
    /** @param {string} text @param {string} name @param {Point} at @param {number} reach @param {number} side @param {boolean} needed */
    const caption = (text, name, at, reach, side, needed) => {
      const size = { width: 0.85 * em * (this.ruler.width(text) + 0.3), height: 1.05 * em };
      return { text, name, ...at, ...size, reach, side, needed };
    };
    const shown = [...spots].filter(([, { x }]) => x >= 0 && x <= viewport.size.width);
    const involved = (/** @type {Key} */ key) => key === scene.pointed || scene.named.includes(Number(key));
    const byNeed = shown.toSorted(([a], [b]) => Number(involved(a)) - Number(involved(b)));
    const positions = new Map(byNeed.map(([key, { x }]) => [scene.layer("spot").get(key)?.[1] ?? "", { x, key }]));
    const captions = [
      ...(inside ? [] : shown).map(([key, at]) =>
        caption(graph.names[Number(key)], "spot-name", at, radius + 2, 1.2, true),
      ),
      ...[...positions].map(([text, { x, key }]) =>
        caption(text, "position", { x, y: base }, radius + 3, -Math.PI / 2, involved(key)),
      ),
      ...arcs
        .filter(({ length }) => length)
        .map(({ length, top, marked }) => caption(length, "length", top, 0, Math.PI / 2, marked)),
    ];
    const places = placeLabels(captions, new Crowd(spots.values(), radius), viewport.size);
    const texts = captions.flatMap((each, i) => {
      const place = places[i];
      if (!place) return [];
      const [a, b] = leaderOf(each, place);
      const leader = place.far && svg("path", { class: "leader", d: `M${a.x} ${a.y}L${b.x} ${b.y}` });
      return [leader, svg("text", { class: each.name, x: place.x, y: place.y }, each.text)];
    });
    const stems = [...spots.values()].map(({ x, y }) => `M${x} ${y}V${base + 4}`).join("");
    const axis = svg("path", {
      d: `${stems}M${em} ${base}H${viewport.size.width - em}m-7 -4l7 4l-7 4`,
      stroke: colour("muted"),
    });
    refill(this.picture, axis, ...arcs.map(({ halo }) => halo), ...arcs.map(({ line }) => line), ...texts, ...vertices);
    assign(this.picture, { "data-moving": this.motion.moving || undefined });
  }

  #arcs() {
    const { scene, graph, radius } = this;
    const pairs = graph.edges.flatMap(({ id, from, to }) => {
      const [a, b] = [from, to].map((end) => this.motion.now.get(String(end)));
      return a && b ? [{ id, a, b }] : [];
    });
    const widest = Math.max(1, ...pairs.map(({ a, b }) => Math.abs(a.x - b.x)));
    return pairs.map(({ id, a, b }) => {
      const middle = (a.y + b.y) / 2;
      const lift = liftOf(Math.abs(a.x - b.x), widest, middle - 1.1 * this.em, radius);
      const d = `M${a.x} ${a.y}C${a.x} ${a.y - lift} ${b.x} ${b.y - lift} ${b.x} ${b.y}`;
      const { halo, line } = edgeShapes(lookOf("edge", rolesOf(scene, "edge", id)), d, radius / 15);
      return {
        halo: halo && svg("path", halo),
        line: svg("path", line),
        top: { x: (a.x + b.x) / 2, y: middle - 0.75 * lift },
        length: String(scene.layer("edge-text").get(id) ?? graph.lengths[id] ?? ""),
        marked: scene.marked.edge.has(id),
      };
    });
  }
}
