/** The bags and tree edges of one step, with their words and their places. */
import { boxOf, layOutTree } from "../../layout/tree-layout.js";
import { endsOf } from "../../scene.js";

/** @typedef {import("../../layout/tree-layout.js").Box} Box */

/** By the layer's entry, which is one object for as long as it is unchanged. @type {WeakMap<object, Box>} */
const boxes = new WeakMap();

export class Tree {
  /** @param {Scene} scene @param {string[]} names */
  constructor(scene, names) {
    this.version = Tree.versionOf(scene);
    /** @type {Map<Key, [number[], string, string]>} */
    this.entries = new Map(scene.layer("bag"));
    /** @param {Layer} layer @param {number} lines */
    const measured = (layer, lines) => {
      /** @type {Map<Key, Box>} */
      const found = new Map();
      for (const [key, entry] of layer) {
        const box =
          boxes.get(entry) ??
          boxOf(
            entry[0].map((/** @type {number} */ vertex) => names[vertex]),
            entry[2] ?? "",
            lines,
          );
        boxes.set(entry, box);
        found.set(key, box);
      }
      return found;
    };
    this.bags = measured(this.entries, METRICS.BAG_LINES);
    const labels = measured(scene.layer("link"), METRICS.LINK_LINES);
    const { places, parents, extent } = layOutTree(this.bags, labels);
    this.places = places;
    this.extent = extent;
    /** @type {Map<Key, {upper: Key, lower: Key, label: Box}>} */
    this.links = new Map();
    for (const [key, label] of labels) {
      const [a, b] = endsOf(key).map(String);
      const [upper, lower] = parents.get(b) === a ? [a, b] : [b, a];
      if (places.has(a) && places.has(b)) this.links.set(key, { upper, lower, label });
    }
  }

  /** @param {Scene} scene */
  static versionOf(scene) {
    return `${scene.version("bag")} ${scene.version("link")}`;
  }

  /** The bag that shares most vertices with these. @param {number[]} vertices */
  closestTo(vertices) {
    const own = new Set(vertices);
    let [closest, most] = ["", 0];
    for (const [key, [others]] of this.entries) {
      const shared = others.filter((vertex) => own.has(vertex)).length;
      if (shared > most) [closest, most] = [key, shared];
    }
    return closest;
  }

  /** The bags that the step is about, the most telling first. @param {Scene} scene */
  touchedBy({ marks, marked }) {
    const bags = marks.filter(([role]) => STYLE.roles[role].target === "bag").toReversed();
    const ends = [...marked.link.keys()].flatMap((key) => endsOf(key).map(String));
    const keys = [...bags.sort((a, b) => a[1].length - b[1].length).flatMap(([, items]) => items), ...ends];
    return [...new Set(keys)].filter((key) => this.places.has(key));
  }
}
