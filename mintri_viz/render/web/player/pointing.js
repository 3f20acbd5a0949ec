/** What lights up when the user points at something. */
import { sentenceOf } from "./controls/sentence.js";
import { cycleKeys, endsOf } from "./scene.js";

/** @typedef {{vertex?: Key | null, edge?: Key | null, bag?: Key | null}} Pointed */

/** @param {Pointed} pointed @param {Scene["layer"]} layer @param {string[]} names
 * @returns {{marks: Mark[], named: number[], sentence?: import("./controls/sentence.js").Sentence}} */
export function pointingAt({ vertex, edge, bag }, layer, names) {
  /** @type {number[] | undefined} */
  const cycle = layer("cycle").get(edge ?? "");
  if (edge && cycle) {
    const path = (/** @type {number[]} */ vertices) => vertices.flatMap((each) => ["–", each]).slice(1);
    const words = [...path(endsOf(edge)), " is the only chord of ", ...path([...cycle, cycle[0]])];
    return {
      marks: [
        ["path", cycleKeys(cycle), "4-cycle"],
        ["witness", cycle.map(String), "on the 4-cycle"],
        ["new-fill", [edge], "its only chord"],
      ],
      named: [],
      sentence: sentenceOf([...words, ". Without it, that cycle would be chordless."], names),
    };
  }
  if (edge && layer("edge").has(edge)) return { marks: [], named: endsOf(edge) };
  /** @type {number[] | undefined} */
  const members = layer("bag").get(bag ?? "")?.[0];
  if (bag && members) {
    /** @type {Mark} */
    const hull = ["bag-group", members.map(String), ""];
    return { marks: [hull, ["visited-bag", [bag], "bag pointed at"]], named: members.slice(0, METRICS.FEW_MARKED) };
  }
  const holders = vertex ? [...layer("bag")].filter(([, [held]]) => held.includes(Number(vertex))) : [];
  return { marks: [["new-bag", holders.map(([key]) => key), `holds ${names[Number(vertex)]}`]], named: [] };
}
