/** Paints a graph, its colouring and a witness on a canvas. Things of one colour share a path. */
import { GAP } from "./camera.js";

/** @typedef {import("./camera.js").Camera} Camera */
/** @typedef {{drawing: OverviewDrawing, colouring?: OverviewColouring, witness?: OverviewWitness}} Painted */

/** A browser takes far longer over one path of many lines that cross than over several. */
const LINES_IN_A_PATH = 200;
const SMALL_WITNESS = 60;

/** @param {Camera} camera */
export function radiusIn(camera) {
  return Math.max(1.3, Math.min(9, 0.34 * GAP * camera.scale));
}

/** @param {CanvasRenderingContext2D} pen @param {Camera} camera @param {Painted} painted
 * @param {(css: string) => string} resolve gives a colour that a canvas knows */
export function paint(pen, camera, { drawing, colouring, witness }, resolve) {
  const named = (/** @type {string} */ name) => resolve(`var(--${name})`);
  const shade = (/** @type {number} */ vertex) => colouring?.shades[vertex] ?? 0;
  const colour = (/** @type {number} */ each) => (colouring ? resolve(cssOf(colouring, each)) : named("edge"));
  const [radius, squares, { ends }] = [radiusIn(camera), new Set(colouring?.squares), drawing];
  const edges = Array.from({ length: ends.length / 2 }, (_, i) => [ends[2 * i], ends[2 * i + 1]]);
  const plain = !colouring || colouring.ramp;
  pen.lineCap = "round";
  pen.lineWidth = Math.max(0.6, Math.min(1.8, radius / 3));
  pen.globalAlpha = Math.max(0.08, Math.min(0.7, (0.9 * camera.all.length * Math.sqrt(radius)) / edges.length));
  for (const [each, group] of grouped(edges, ([a, b]) => (plain ? -1 : shade(squares.has(a) ? b : a)))) {
    const shared = squares.size > 0 && each === shade(/** @type {number} */ (colouring?.squares[0]));
    strokeLines(pen, camera, group, plain || shared ? named("edge") : colour(each));
  }
  pen.globalAlpha = 1;
  if (witness) paintEdgesOf(witness, pen, camera, named);
  const seen = camera.all.filter((vertex) => camera.sees(vertex));
  for (const [each, group] of [...grouped(seen, shade)].sort(([a], [b]) => a - b)) {
    Object.assign(pen, { fillStyle: colour(each), strokeStyle: named("edge"), lineWidth: 1 });
    for (const vertex of group) paintVertex(pen, camera.at(vertex), radius, squares.has(vertex), radius > 4 && plain);
  }
  if (!witness) return;
  paintVerticesOf(witness, pen, camera, named);
  for (const vertex of witness.edges.length ? witness.vertices : []) {
    pen.fillStyle = colour(shade(vertex));
    paintVertex(pen, camera.at(vertex), 0.8 * radius, squares.has(vertex), false);
  }
}

/** @param {OverviewColouring} colouring @param {number} shade */
function cssOf({ key, ramp }, shade) {
  if (!ramp) return `var(--${key[shade][0]})`;
  const place = Math.min(shade / 100, 0.9999) * (key.length - 1);
  const [[low], [high]] = key.slice(Math.floor(place));
  return `color-mix(in srgb, var(--${low}), var(--${high}) ${Math.round(100 * (place % 1))}%)`;
}

/** @param {OverviewWitness} witness @param {CanvasRenderingContext2D} pen @param {Camera} camera
 * @param {(name: string) => string} named */
function paintEdgesOf({ edges, edgeLook: look }, pen, camera, named) {
  pen.lineWidth = 3 * look.width;
  if (look.halo) strokeLines(pen, camera, edges, named(look.halo));
  pen.lineWidth = look.width;
  pen.setLineDash(look.dashes.map((length) => length * look.width));
  strokeLines(pen, camera, edges, named(look.line));
  pen.setLineDash([]);
}

/** A cycle too small to see gets a ring around it.
 * @param {OverviewWitness} witness @param {CanvasRenderingContext2D} pen @param {Camera} camera
 * @param {(name: string) => string} named */
function paintVerticesOf({ vertices, edges, vertexLook: look }, pen, camera, named) {
  const [radius, square] = [radiusIn(camera), look.shape === "square"];
  const spots = vertices.map((vertex) => camera.at(vertex));
  Object.assign(pen, { fillStyle: named(look.fill), strokeStyle: named(look.line) });
  pen.lineWidth = Math.min(look.width, radius);
  for (const spot of spots) paintVertex(pen, spot, radius + (square ? 0 : look.width), square, true);
  if (!edges.length || spots.some(([x, y]) => Math.hypot(x - spots[0][0], y - spots[0][1]) > SMALL_WITNESS)) return;
  const [x, y] = [0, 1].map((axis) => spots.reduce((sum, spot) => sum + spot[axis], 0) / spots.length);
  pen.lineWidth = 3;
  pen.beginPath();
  pen.arc(x, y, 14 + Math.max(...spots.map(([u, v]) => Math.hypot(u - x, v - y))), 0, 2 * Math.PI);
  pen.stroke();
}

/** @param {CanvasRenderingContext2D} pen @param {number[]} spot @param {number} radius @param {boolean} square
 * @param {boolean} outlined */
function paintVertex(pen, [x, y], radius, square, outlined) {
  pen.beginPath();
  if (square) pen.rect(x - 0.85 * radius, y - 0.85 * radius, 1.7 * radius, 1.7 * radius);
  else pen.arc(x, y, radius, 0, 2 * Math.PI);
  pen.fill();
  if (outlined) pen.stroke();
}

/** @param {CanvasRenderingContext2D} pen @param {Camera} camera @param {number[][]} edges @param {string} colour */
function strokeLines(pen, camera, edges, colour) {
  pen.strokeStyle = colour;
  for (let start = 0; start < edges.length; start += LINES_IN_A_PATH) {
    pen.beginPath();
    for (const [a, b] of edges.slice(start, start + LINES_IN_A_PATH)) {
      pen.moveTo(...camera.at(a));
      pen.lineTo(...camera.at(b));
    }
    pen.stroke();
  }
}

/** @template Item @param {Item[]} items @param {(item: Item) => number} keyOf */
function grouped(items, keyOf) {
  /** @type {Map<number, Item[]>} */
  const groups = new Map();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return groups;
}
