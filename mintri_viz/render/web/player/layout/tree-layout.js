/** Lays a forest out from the top down, each tree from its smallest key. Lengths are in ems. */
import { endsOf, pairKey } from "../scene.js";

/** @typedef {{lines: string[], note: string, width: number, height: number}} Box */

const LINK_LENGTH = 3.1;
const SIBLING_GAP = 0.7;

/** Names wrapped into lines. A long list ends in a count of the rest.
 * @param {string[]} names @param {number} mostLines @returns {string[]} */
export function wrapNames(names, mostLines) {
  const room = Math.min(24, Math.max(13, 2.6 * Math.sqrt(names.join(", ").length)));
  const lines = [""];
  for (const [i, name] of names.entries()) {
    const word = (name.length > 22 ? `${name.slice(0, 21)}…` : name) + (i < names.length - 1 ? "," : "");
    const last = lines.length - 1;
    if (!lines[last] || lines[last].length + word.length < room) lines[last] = `${lines[last]} ${word}`.trim();
    else if (lines.length < mostLines - 1 || i === names.length - 1) lines.push(word);
    else return [...lines, `+ ${names.length - i} more`];
  }
  return lines;
}

/** @param {string} text */
function textWidth(text) {
  return [...text].reduce((sum, sign) => sum + (/[ ,.il]/.test(sign) ? 0.3 : sign > "\u2e7f" ? 1 : 0.62), 0);
}

/** @param {string[]} lines @param {string} note @returns {Box} */
export function boxOf(lines, note = "") {
  const width = Math.max(1, 0.8 * textWidth(note), ...lines.map(textWidth)) + 1.1;
  return { lines, note, width, height: 1.2 * lines.length + (note ? 1 : 0) + 0.7 };
}

/** @param {Map<Key, Box>} bags @param {Map<Key, Box>} links the label on each tree edge
 * @returns {{places: Map<Key, Point>, parents: Map<Key, Key>}} */
export function layOutTree(bags, links) {
  const keys = [...bags.keys()].sort((a, b) => Number(a) - Number(b));
  const near = new Map(keys.map((key) => [key, /** @type {number[]} */ ([])]));
  for (const [a, b] of [...links.keys()].map(endsOf)) {
    near.get(String(a))?.push(b);
    near.get(String(b))?.push(a);
  }
  /** @type {Map<Key, Key>} */
  const parents = new Map();
  /** @type {Map<Key, Point>} */
  const places = new Map();

  /** @typedef {{key: Key, width: number, below: number, children: Subtree[]}} Subtree */
  /** @param {Key} key @param {Key} parent @returns {Subtree} */
  const measure = (key, parent) => {
    parents.set(key, parent);
    const others = (near.get(key) ?? []).sort((a, b) => a - b).map(String);
    const children = others.flatMap((other) => (parents.has(other) || !bags.has(other) ? [] : [measure(other, key)]));
    const own = Math.max(bags.get(key)?.width ?? 0, links.get(pairKey(key, parent))?.width ?? 0) + SIBLING_GAP;
    const below = children.reduce((sum, child) => sum + child.width, 0);
    return { key, width: Math.max(own, below), below, children };
  };
  /** @param {Subtree} tree @param {number} left @param {number} top */
  const place = ({ key, width, below, children }, left, top) => {
    const height = bags.get(key)?.height ?? 0;
    places.set(key, { x: left + width / 2, y: top + height / 2 });
    const labels = children.map((child) => links.get(pairKey(key, child.key))?.lines.length ?? 1);
    const drop = LINK_LENGTH + Math.max(1, ...labels) - 1 + Math.min(3, 0.5 * Math.max(0, children.length - 1));
    let next = left + (width - below) / 2;
    for (const child of children) {
      place(child, next, top + height + drop);
      next += child.width;
    }
  };
  let left = 0;
  for (const key of keys) {
    if (parents.has(key)) continue;
    const tree = measure(key, key);
    place(tree, left, 0);
    left += tree.width;
  }
  return { places, parents };
}

/** The centre of a view that shows the last of these bags, and as many of those before it as fit.
 * @param {(Point & Box)[]} bags @param {number} width @param {number} height @returns {Point | undefined} */
export function centreFor(bags, width, height) {
  /** @type {{left: number, top: number, right: number, bottom: number} | undefined} */
  let frame;
  for (const { x, y, width: across, height: down } of bags.toReversed()) {
    /** @type {number[]} */
    const [left, top, right, bottom] = [
      Math.min(x - across / 2, frame?.left ?? Infinity),
      Math.min(y - down / 2, frame?.top ?? Infinity),
      Math.max(x + across / 2, frame?.right ?? -Infinity),
      Math.max(y + down / 2, frame?.bottom ?? -Infinity),
    ];
    if (!frame || (right - left < width - 1 && bottom - top < height - 3)) frame = { left, top, right, bottom };
  }
  return frame && { x: (frame.left + frame.right) / 2, y: (frame.top + frame.bottom) / 2 };
}
