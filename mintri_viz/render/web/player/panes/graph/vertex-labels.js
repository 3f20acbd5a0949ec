/** Which vertices get their texts, and where those stand. What the sentence names comes first, and is never left out. */
import { lookOf } from "../../base/looks.js";
import { leaderOf, placeLabels } from "../../layout/labels.js";
import { longestName } from "../../layout/projection.js";
import { reachOf } from "../../layout/sizes.js";
import { rolesOf } from "../../scene.js";

/** @typedef {import("../../layout/projection.js").Projection} Projection */
/** @typedef {import("../../base/text-size.js").Ruler} Ruler */
/** The texts beside a vertex. `lines` is its name, unless that stands inside it.
 * @typedef {import("../../layout/labels.js").Label & {vertex: number, lines: string[], number?: string, label?: string,
 *   size: number, inside: boolean}} Aside */

const MOST_UNNAMED = 60;
/** In a crowd, a label stands this many pixels further out, on a line that says whose it is. */
const TIE = 6;
const LONGEST_TAG = 22;

/** @param {Scene} scene @param {Projection} view @param {Ruler} ruler
 * @param {{needed: number[], raised: Set<number>, radius: number, dimmed: boolean, skimming: boolean}} step */
export function asidesOf(scene, view, ruler, { needed, raised, radius, dimmed, skimming }) {
  const { sizes, spots, graph, visible } = view;
  const small = spots.length <= METRICS.ALL_LABELLED;
  const musts = new Set(small ? visible : needed);
  const roomy = sizes.roomy && (small || view.unit >= 2.4 * view.em);
  const spacious = spots.length <= MOST_UNNAMED || view.unit >= 4 * view.em;
  const tied = !roomy && !small;
  // A short name would be taken for a number or a weight, unless the step gives a reason to look for it.
  const others = !dimmed && (roomy || (longestName(graph) > METRICS.NAME_INSIDE && visible.length <= 3 * MOST_UNNAMED));
  const hopefuls = [
    ...(raised.size <= MOST_UNNAMED && !skimming ? raised : []),
    ...(others && (spacious || !sizes.inside) ? visible : []),
  ];
  const lookAt = (/** @type {number} */ vertex) => lookOf("vertex", rolesOf(scene, "vertex", String(vertex)));
  const vertices = [...new Set([...musts, ...hopefuls])].filter(
    (each) => view.holds(spots[each]) && lookAt(each).opacity,
  );

  /** @param {number} vertex @param {number} size @param {boolean} tagged @returns {Aside} */
  const asideOf = (vertex, size, tagged) => {
    const [spot, key, must] = [spots[vertex], String(vertex), musts.has(vertex)];
    const hidden = must && !small && view.crowd.under({ ...spot, width: sizes.radius, height: 0 }, spot) > 0;
    const inside = sizes.inside && !hidden;
    const most = Math.min(2 * METRICS.NAME_LINE, (0.85 * view.pane.width) / size);
    const lines = inside ? [] : ruler.lines(graph.names[vertex], Math.min(METRICS.NAME_LINE, most), most);
    const shows = tagged && (must || raised.has(vertex) || (roomy && spacious));
    const [number, label] = ["number", "label"].map((layer) => shows && shortened(scene.layer(layer).get(key)));
    const tagWidth = (/** @type {string | false} */ text) => (text ? Math.max(1.25, ruler.width(text) + 0.5) : 0);
    const tags = tagWidth(number) + tagWidth(label);
    return {
      ...spot,
      width: Math.ceil(size * Math.max(tags, ...lines.map((line) => 1.12 * (ruler.width(line) + 0.3)))),
      height: Math.ceil(size * 1.2 * (1.12 * lines.length + Math.sign(tags))),
      reach:
        reachOf(raised.has(vertex) ? radius : sizes.radius, sizes.weight, lookAt(vertex)) + (must && tied ? TIE : 0),
      side: graph.sides[vertex] ?? Math.PI / 4,
      needed: must,
      ...{ vertex, lines, number: number || undefined, label: label || undefined, size, inside },
    };
  };

  /** @param {number} size @param {boolean} tagged */
  const attempt = (size, tagged) => {
    const all = vertices.map((vertex) => asideOf(vertex, size, tagged));
    const asides = all.filter(({ height }) => height);
    const places = placeLabels(asides, view.crowd, view.pane);
    const placed = asides.flatMap((aside, i) => (places[i] ? [{ aside, centre: places[i] }] : []));
    return {
      placed: new Map(placed.map((each) => [each.aside.vertex, each])),
      leaders: placed
        .filter(({ aside, centre }) => centre.far || (tied && aside.needed))
        .map(({ aside, centre }) => leaderOf(aside, centre)),
      needed,
      /** Those whose names would be hidden inside them. */
      outside: new Set(all.filter(({ inside }) => !inside && sizes.inside).map(({ vertex }) => vertex)),
      complete: asides.every((aside, i) => places[i] || !aside.needed),
      /** Whether some text is not shown. */
      partial: placed.length < asides.length || !(roomy && spacious),
    };
  };
  const ample = attempt(sizes.text, true);
  return ample.complete ? ample : attempt(METRICS.LEAST_TEXT * view.em, false);
}

/** The whole text is in the vertex's tooltip. @param {string | undefined} text */
function shortened(text = "") {
  return text.length > LONGEST_TAG ? `${[...text].slice(0, LONGEST_TAG - 1).join("")}…` : text;
}
