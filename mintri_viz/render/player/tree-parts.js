/** The shapes of a bag and of a tree edge's label, around the origin. */
import { assign, svg } from "./dom.js";
import { bagShape, colour } from "./looks.js";

/** @typedef {import("./tree-layout.js").Box} Box */

/** @param {Element} part @param {Point} point */
export function placed(part, { x, y }) {
  return assign(part, { transform: `translate(${x.toFixed(1)} ${y.toFixed(1)})` });
}

/** @param {Box} box @param {Look} look @param {number} scale */
export function bagParts(box, look, scale) {
  const note = { class: "note", y: 0.6 * box.lines.length * scale, fill: colour(look.text) };
  return [
    bagShape(look, box.width * scale, box.height * scale, scale / 15),
    ...textLines(box.lines, look.text, 1.2 * scale, box.note ? -0.5 * scale : 0),
    box.note && svg("text", note, box.note),
  ];
}

/** @param {Box} box @param {Look} look @param {number} scale */
export function labelParts(box, look, scale) {
  const [width, height] = [(box.width - (look.sign ? -0.2 : 0.7)) * 0.85 * scale, box.lines.length * 1.05 * scale];
  const plate = { x: -width / 2, y: -height / 2, width, height, rx: 3, fill: colour(look.halo ?? "paper") };
  const lines = box.lines.map((text, i) => (i || !look.sign ? text : `${look.sign} ${text}`));
  return [svg("rect", plate), ...textLines(lines, look.text, 1.05 * scale, 0)];
}

/** @param {string[]} lines @param {string} paint @param {number} leading @param {number} middle */
function textLines(lines, paint, leading, middle) {
  const y = (/** @type {number} */ i) => middle + (i - (lines.length - 1) / 2) * leading;
  return lines.map((line, i) => svg("text", { y: y(i), fill: colour(paint) }, line));
}
