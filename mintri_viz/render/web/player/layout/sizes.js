/** How large the parts of a graph are at one zoom. `render/layout/sizes.py` is its twin. */

/** The size of a name inside its vertex, in radii. @param {number} letters */
export function innerSize(letters) {
  return [1.08, 1.08, 1.02, 0.8][Math.min(3, letters)];
}

/** @param {number} unit the pixels between crowded vertices @param {number} em
 * @param {number} longest the letters of the longest name @param {number} edges */
export function sizesOf(unit, em, longest, edges) {
  const short = longest <= METRICS.NAME_INSIDE;
  const radius = Math.max(1.6, Math.min((short ? 1.2 : 0.75) * em, METRICS.RADIUS * unit));
  const inside = short && radius * innerSize(longest) >= METRICS.LEAST_TEXT * em;
  const weight = Math.max(0.4, Math.min(em / 15, unit / 52));
  return {
    radius,
    /** Whether the names stand inside the vertices. */
    inside,
    /** Whether there is room for what stands beside every vertex. */
    roomy: inside || unit >= 2.6 * em,
    /** Scales the widths of lines. */
    weight,
    /** The same for edges, which thin out further where they are dense. */
    edgeWeight: weight * Math.max(0.45, Math.min(1, Math.sqrt(80 / (edges + 1)))),
    /** The size of the texts beside the vertices. */
    text: Math.max(0.74 * em, Math.min(0.86 * radius, 0.95 * em)),
  };
}

/** @typedef {ReturnType<typeof sizesOf>} Sizes */

/** What a step marks stays large enough to be made out, however small the rest is.
 * @param {Sizes} sizes @param {number} count of the marked vertices */
export function markedRadius({ radius }, count) {
  return Math.max(radius, Math.min(4.5, 30 / Math.sqrt(count + 1)));
}

/** @param {Sizes} sizes @param {number} count of the marked edges of one look */
export function markedWeight({ weight }, count) {
  return Math.max(0.55, weight) * Math.max(0.3, Math.min(1, Math.sqrt(16 / count)));
}

/** The more edges have been added, the further they recede. Dashes that small would be confetti.
 * @param {Sizes} sizes @param {number} count */
export function addedLine({ weight, edgeWeight }, count) {
  const level = 2 ** Math.ceil(Math.log2(Math.max(1, count)));
  return {
    weight: Math.min(Math.max(0.45, edgeWeight), weight * Math.max(0.5, Math.min(1, Math.sqrt(32 / level)))),
    opacity: Math.max(0.1, Math.min(1, (16 / level) ** 0.45)),
    dashed: count <= METRICS.MOST_DASHED,
  };
}

/** The diameter of a hull around a vertex, and its width along an edge. @param {Sizes} sizes @param {number} vertices */
export function hullWidths({ radius, weight }, vertices) {
  const disc = 2 * radius + METRICS.HULL * Math.min(weight, radius / 7);
  return { disc, band: disc * (vertices <= 16 ? 0.72 : 0.4) };
}

/** How far from a vertex's centre its label begins. @param {number} radius @param {number} weight @param {Look} look */
export function reachOf(radius, weight, look) {
  return radius * look.size * STYLE.shapes[look.shape][1] ** 0.6 + (look.ring ? 7 : 2) * weight;
}
