/** A graph as it lies on the screen at one zoom: where things are, and how large. */
import { endsOf } from "../scene.js";

export class Projection {
  /** @param {GraphData} graph @param {Point[]} spots @param {number} scale @param {number} em */
  constructor(graph, spots, scale, em) {
    this.graph = graph;
    this.spots = spots;
    this.namesInside = graph.names.every((name) => [...name].length <= STYLE.nameInside);
    this.radius = Math.max(2.5, Math.min((this.namesInside ? 1.2 : 0.75) * em, STYLE.radius * STYLE.unit * scale));
    /** Whether there is room for every name, or only for those of marked vertices. */
    this.roomy = this.namesInside ? this.radius >= 6.5 : STYLE.unit * scale >= 2.6 * em;
    /** The same for the numbers and labels beside the vertices, which would bury a crowded graph. */
    this.legible = this.roomy && (graph.names.length <= 60 || STYLE.unit * scale >= 2.4 * em);
    /** Scales the widths of lines. */
    this.weight = Math.max(0.4, Math.min(em / 15, (STYLE.unit * scale) / 52));
    /** The same for edges, which thin out further where they are dense. */
    this.edgeWeight = this.weight * Math.max(0.45, Math.min(1, Math.sqrt(80 / (graph.edges.length + 1))));
  }

  /** The ends and the control point. @param {Key} key */
  curve(key) {
    const [i, j] = endsOf(key);
    const [a, b, bend] = [this.spots[i], this.spots[j], this.graph.bends[key] ?? 0];
    return { a, b, bend, c: { x: (a.x + b.x) / 2 + bend * (b.y - a.y), y: (a.y + b.y) / 2 - bend * (b.x - a.x) } };
  }

  /** As SVG path data. @param {Key} key */
  path(key) {
    const { a, b, c, bend } = this.curve(key);
    return `M${a.x} ${a.y}${bend ? `Q${c.x} ${c.y} ` : "L"}${b.x} ${b.y}`;
  }

  /** The edge that passes nearest to a point, if one is close. @param {Iterable<Key>} keys @param {Point} point */
  edgeAt(keys, point) {
    let [nearest, least] = [/** @type {Key | null} */ (null), 9];
    for (const key of keys) {
      const { a, b, c } = this.curve(key);
      const [dx, dy] = [b.x - a.x, b.y - a.y];
      const t = Math.max(0, Math.min(1, ((point.x - a.x) * dx + (point.y - a.y) * dy) / (dx * dx + dy * dy)));
      const on = pointAlong({ a, b, c }, t);
      const gap = Math.hypot(on.x - point.x, on.y - point.y);
      if (gap < least) [nearest, least] = [key, gap];
    }
    return nearest;
  }

  /** @param {Point} point @returns {Key | null} */
  vertexAt(point) {
    const gaps = this.spots.map((spot) => Math.hypot(spot.x - point.x, spot.y - point.y));
    const least = Math.min(...gaps);
    return least <= this.radius + 7 ? String(gaps.indexOf(least)) : null;
  }
}

/** @param {{a: Point, b: Point, c: Point}} curve @param {number} t */
export function pointAlong({ a, b, c }, t) {
  const [p, q, r] = [(1 - t) ** 2, 2 * t * (1 - t), t ** 2];
  return { x: p * a.x + q * c.x + r * b.x, y: p * a.y + q * c.y + r * b.y };
}
