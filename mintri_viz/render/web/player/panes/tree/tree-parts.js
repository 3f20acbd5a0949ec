/** A bag, a tree edge and its label. Whatever holds text is HTML, which scales without being laid out again. */
import { assign, html } from "../../base/dom.js";
import { colour, edgeShapes, lookOf } from "../../base/looks.js";
import { patch } from "../../base/reuse.js";

/** @typedef {import("../../layout/tree-layout.js").Box} Box */

/** The parts' text size in pixels, before the view scales them. It is large because borders take whole pixels. */
export const TREE_EM = 30;
const WEIGHT = TREE_EM / 15;

/** A bag or a label. Its text stays as it is laid out while its place and its look change. */
export class Card {
  /** @param {"bag" | "link"} target @param {Key} key */
  constructor(target, key) {
    this.target = target;
    this.element = html("div", { class: target, [`data-${target}`]: key });
    /** @type {{box?: Box, look?: Look, inset?: string}} */
    this.shown = {};
  }

  /** @param {Box} box @param {string[]} roles @param {Point} centre in ems */
  show(box, roles, { x, y }) {
    const { element, shown } = this;
    const look = lookOf(this.target, roles);
    const inset = `${Math.round(y * TREE_EM)}px auto auto ${Math.round(x * TREE_EM)}px`;
    if (box !== shown.box || look !== shown.look) {
      const style = `${(this.target === "bag" ? bagStyle : labelStyle)(box, look)};inset:${inset}`;
      const text = (look.sign ? `${look.sign} ` : "") + box.lines.join("\n");
      assign(element, { style, "data-roles": roles.join(" ") });
      patch(element, text, box.note && html("div", { class: "note" }, box.note));
    } else if (inset !== shown.inset) element.style.inset = inset;
    this.shown = { box, look, inset };
    return element;
  }
}

/** @param {Box} box @param {Look} look */
function bagStyle(box, look) {
  const width = Math.round(look.width * WEIGHT);
  const outline = `outline:${width}px ${look.dash} ${colour(look.line)};outline-offset:${-Math.round(width / 2)}px`;
  const corners = `border-radius:${look.shape === "square" ? 1 : 9 * WEIGHT}px`;
  return `${plate(box.width, box.height, look.fill, look.text)};${outline};${corners}`;
}

/** @param {Box} box @param {Look} look */
function labelStyle(box, look) {
  const width = (box.width - (look.sign ? -0.2 : 0.7)) * 0.85;
  return plate(width, box.lines.length * 1.05, look.halo ?? "paper", look.text);
}

/** @typedef {{key: Key, look: Look, d: string}} Line */

/** The tree edges of one look share a path. @param {Line[]} lines @param {boolean} clickable */
export function lineParts(lines, clickable) {
  /** @type {Map<Look, string>} */
  const batches = new Map();
  for (const { look, d } of lines) batches.set(look, (batches.get(look) ?? "") + d);
  const shapes = [...batches].map(([look, d]) => edgeShapes(look, d, WEIGHT));
  const target = { stroke: "transparent", "stroke-width": 20 * WEIGHT };
  const targets = clickable ? lines.map(({ key, d }) => ({ d, "data-link": key, ...target })) : [];
  return [...shapes.map(({ halo }) => halo), ...shapes.map(({ line }) => line), ...targets];
}

/** The way down from a bag's centre to another's, which curves between two heights.
 * @param {Point} a @param {Point} b @param {number} top @param {number} knee */
export function route(a, b, top, knee) {
  const [x0, y0, x1, y1, start, bend] = [a.x, a.y, b.x, b.y, top, knee].map((ems) => Math.round(ems * TREE_EM));
  return `M${x0} ${y0}V${start}C${x0} ${bend} ${x1} ${start} ${x1} ${bend}V${y1}`;
}

/** The style of a box around the origin. @param {number} width in ems @param {number} height
 * @param {string} fill @param {string} ink */
function plate(width, height, fill, ink) {
  const [w, h] = [width * TREE_EM, height * TREE_EM];
  return `margin:${-h / 2}px ${-w / 2}px;width:${w}px;height:${h}px;background:${colour(fill)};color:${colour(ink)}`;
}
