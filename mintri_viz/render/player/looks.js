/** Turns roles into SVG, by the palette that Python sends. */
import { svg } from "./dom.js";

/** @type {Map<string, Look>} */
const mergedLooks = new Map();

/** @param {Target} target @param {string[]} roles @returns {Look} */
export function lookOf(target, roles) {
  const key = `${target} ${roles}`;
  if (!mergedLooks.has(key)) {
    const ranked = roles.map((role) => STYLE.roles[role]).sort((a, b) => a.rank - b.rank);
    mergedLooks.set(key, Object.assign({}, STYLE.plain[target], ...ranked.map((role) => role.look)));
  }
  return /** @type {Look} */ (mergedLooks.get(key));
}

/** @param {string} name */
export function colour(name) {
  return `var(--${name})`;
}

/** @param {Pick<Look, "line" | "width" | "dash">} look @param {number} weight scales the width */
export function strokeOf(look, weight) {
  const width = look.width * weight;
  const dashes = STYLE.dashes[look.dash].map((length) => length * width).join(" ");
  return { stroke: colour(look.line), "stroke-width": width, "stroke-dasharray": dashes || undefined };
}

/** @param {Look} look @param {string} d @param {number} weight */
export function edgeShapes(look, d, weight) {
  const halo = look.halo && svg("path", { d, stroke: colour(look.halo), "stroke-width": (look.width + 9) * weight });
  return { halo, line: svg("path", { d, ...strokeOf(look, weight) }) };
}

/** Around the origin. @param {Look} look @param {number} radius @param {number} weight */
export function vertexShapes(look, radius, weight) {
  const r = radius * look.size;
  const [corners, distance, angle] = STYLE.shapes[look.shape];
  const paint = { fill: colour(look.fill), ...strokeOf(look, weight) };
  const points = Array.from({ length: corners }, (_, i) => {
    const turn = (angle / 180 + (2 * i) / corners) * Math.PI;
    return `${r * distance * Math.cos(turn)},${r * distance * Math.sin(turn)}`;
  });
  const ring = r * distance + 4 * weight;
  const outer = strokeOf({ line: look.outer_ring ?? "", width: 2.4, dash: "dashed" }, weight);
  const inner = strokeOf({ line: look.ring ?? "", width: 3.4, dash: "solid" }, weight);
  const sign = { transform: `translate(${-0.85 * r} ${-0.85 * r}) scale(${weight})`, class: "sign" };
  return [
    look.outer_ring && svg("circle", { r: ring + (look.ring ? 5.5 * weight : 0), fill: "none", ...outer }),
    look.ring && svg("circle", { r: ring, fill: colour("paper"), ...inner }),
    corners ? svg("polygon", { points: points.join(" "), ...paint }) : svg("circle", { r, ...paint }),
    look.sign && svg("g", sign, svg("circle", { r: 7, fill: colour(look.line) }), svg("text", {}, look.sign)),
  ];
}

/** @param {Look} look @param {number} width @param {number} height @param {number} weight */
export function bagShape(look, width, height, weight) {
  const rx = look.shape === "square" ? 1 : 9 * weight;
  const box = { x: -width / 2, y: -height / 2, width, height, rx };
  return svg("rect", { ...box, fill: colour(look.fill), ...strokeOf(look, weight) });
}

/** A small sample for the legend. @param {string} role */
export function swatch(role) {
  const { target } = STYLE.roles[role];
  const look = lookOf(target, [role]);
  const box = { viewBox: "-14 -11 28 22", class: "swatch", "aria-hidden": true };
  if (target === "vertex") return svg("svg", box, ...vertexShapes(look, 6.5, 0.65));
  if (target === "bag") return svg("svg", box, bagShape(look, 24, 15, 0.6));
  if (target === "group") {
    const hull = { d: "M-5 0H5", stroke: colour(look.line), "stroke-width": 17 };
    return svg("svg", box, svg("path", hull), svg("path", { ...hull, stroke: colour(look.fill), "stroke-width": 15 }));
  }
  const { halo, line } = edgeShapes(look, "M-10 0H10", 0.75);
  return svg("svg", box, halo, line);
}
