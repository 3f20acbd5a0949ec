/** Lays a forest out from the top down, each tree from its smallest key, in ems. `render/layout/tree_layout.py` is its
 * twin. */
import { endsOf } from "../scene.js";

/** The words on a bag or a tree edge, and the room that they take. @typedef {Size & {lines: string[], note: string}} Box */

/** A list of more than `mostLines` ends in a count of the rest.
 * @param {string[]} names @param {string} note @param {number} mostLines @returns {Box} */
export function boxOf(names, note, mostLines) {
  const wrapped = wrapNames(names, mostLines).filter(Boolean);
  const lines = wrapped.length || note ? wrapped : ["∅"];
  const width = Math.max(1, 0.8 * textWidth(note), ...lines.map(textWidth)) + 1.1;
  return { lines, note, width, height: 1.2 * lines.length + (note ? 1 : 0) + 0.7 };
}

/** @param {string[]} names @param {number} mostLines */
function wrapNames(names, mostLines) {
  const letters = (/** @type {string} */ text) => [...text].length;
  const room = Math.min(24, Math.max(13, 2.6 * Math.sqrt(letters(names.slice(0, 50).join(", ")))));
  const lines = [""];
  for (const [i, name] of names.entries()) {
    const word = name + (i < names.length - 1 ? "," : "");
    const last = lines.length - 1;
    if (!lines[last] || letters(lines[last] + word) < room) lines[last] = `${lines[last]} ${word}`.trim();
    else if (lines.length < mostLines - 1 || (i === names.length - 1 && lines.length < mostLines)) lines.push(word);
    else return [...lines, `+ ${names.length - i} more`];
  }
  return lines;
}

/** An estimate that holds for any font, so that a tree has one shape everywhere. @param {string} text */
function textWidth(text) {
  let width = 0;
  for (const sign of text) width += " ,.il".includes(sign) ? 0.3 : sign > "\u2e7f" ? 1 : sign < "a" ? 0.66 : 0.6;
  return width;
}

/** @param {Map<Key, Box>} bags @param {Map<Key, Box>} links the label on each tree edge
 * @returns {{places: Map<Key, Point>, parents: Map<Key, Key>, extent: Size}} a root is its own parent */
export function layOutTree(bags, links) {
  const order = depthFirst(bags, links);
  for (const node of order.toReversed()) {
    node.width = Math.max(Math.max(node.box.width, node.label?.width ?? 0) + METRICS.SIBLING_GAP, node.below);
    if (node.parent) node.parent.below += node.width;
  }
  const [places, parents, extent] = [new Map(), new Map(), { width: 0, height: 0 }];
  for (const node of order) {
    const { key, box, parent, width, children } = node;
    const [left, top] = parent ? [parent.next, parent.under] : [extent.width, 0];
    if (parent) parent.next += width;
    else extent.width += width;
    node.next = left + (width - node.below) / 2;
    node.under = top + box.height + METRICS.LINK_LENGTH + node.lines - 1 + Math.min(3, 0.5 * Math.max(0, children - 1));
    extent.height = Math.max(extent.height, top + box.height);
    places.set(key, { x: left + width / 2, y: top + box.height / 2 });
    parents.set(key, parent?.key ?? key);
  }
  return { places, parents, extent };
}

/** `width` is its subtree's and `below` its children's. The next child stands at `next` and `under`.
 * @typedef {{key: Key, box: Box, label?: Box, parent?: TreeNode, children: number, lines: number, width: number,
 *   below: number, next: number, under: number}} TreeNode */

/** A path of bags may be longer than calls can nest. @param {Map<Key, Box>} bags @param {Map<Key, Box>} links */
function depthFirst(bags, links) {
  /** @type {Map<number, {id: number, label?: Box, parent?: TreeNode}[]>} */
  const near = new Map([...bags.keys()].map((key) => [Number(key), []]));
  for (const [key, label] of links) {
    const [a, b] = endsOf(key);
    if (!near.has(a) || !near.has(b)) continue;
    near.get(a)?.push({ id: b, label });
    near.get(b)?.push({ id: a, label });
  }
  /** @type {{id: number, label?: Box, parent?: TreeNode}[]} */
  const waiting = [...near.keys()].sort((a, b) => b - a).map((id) => ({ id }));
  const order = [];
  for (let entry = waiting.pop(); entry; entry = waiting.pop()) {
    const { id, label, parent } = entry;
    const [others, key] = [near.get(id), String(id)];
    if (!others) continue;
    near.delete(id);
    const box = /** @type {Box} */ (bags.get(key));
    const node = { key, box, label, parent, children: 0, lines: 1, width: 0, below: 0, next: 0, under: 0 };
    order.push(node);
    if (parent) {
      parent.children++;
      parent.lines = Math.max(parent.lines, label?.lines.length ?? 1);
    }
    for (const other of others.sort((a, b) => b.id - a.id))
      waiting.push({ id: other.id, label: other.label, parent: node });
  }
  return order;
}

/** A tree edge curves down from the upper bag, and has its label on the last, upright stretch, where siblings cannot
 * overlap. These are the heights at which it starts, at which it is upright, and of its label.
 * @param {number} bottom of the upper bag @param {number} top of the lower one @param {Box} label */
export function courseOf(bottom, top, label) {
  const middle = top - 0.85 - 0.5 * label.lines.length;
  return { start: bottom, knee: Math.max(bottom, middle - 0.6 * label.lines.length), middle };
}
