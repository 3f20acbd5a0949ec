/** The names and numbers over the picture. One that would cover another is left out, and the witness's come first. */
import { element } from "./element.js";
import { radiusIn } from "./painting.js";

/** With more vertices in view, only the witness is named. */
const MOST_NAMED = 150;
const LETTERS = 24;
const [SIGN_WIDTH, LINE_HEIGHT] = [7, 15];

/** @param {import("./camera.js").Camera} camera @param {import("./painting.js").Painted} painted */
export function namesOver(camera, { drawing, witness }) {
  /** @type {number[][]} */
  const taken = [];
  /** @type {HTMLElement[]} */
  const placed = [];
  /** @param {string} text @param {string} className @param {number[]} spot @param {number} away from the spot */
  const place = (text, className, [x, y], away) => {
    const [w, h] = [SIGN_WIDTH * text.length + 4, LINE_HEIGHT];
    const sides = [
      [x - w / 2, y - away - h],
      [x - w / 2, y + away],
      [x + away + 2, y - h / 2],
      [x - away - 2 - w, y - h / 2],
    ];
    const corner = (away ? sides : [[x - w / 2, y - h / 2]]).find(([left, top]) => {
      const inside = left >= 0 && top >= 0 && left + w <= camera.width && top + h <= camera.height;
      return inside && taken.every(([l, t, r, b]) => l >= left + w || r <= left || t >= top + h || b <= top);
    });
    if (!corner) return;
    taken.push([...corner, corner[0] + w, corner[1] + h]);
    const label = element("span", { className }, text);
    label.style.cssText = `left:${corner[0]}px;top:${corner[1]}px;width:${w}px`;
    placed.push(label);
  };
  const seen = camera.all.filter((vertex) => camera.sees(vertex));
  const few = seen.length <= MOST_NAMED;
  const cycle = new Set(witness?.edges.length ? witness.vertices.filter((vertex) => camera.sees(vertex)) : []);
  const named = [...new Set([...cycle, ...(few ? seen : [])])].slice(0, MOST_NAMED);
  const radius = radiusIn(camera) + 1;
  for (const [x, y] of named.map((vertex) => camera.at(vertex)))
    taken.push([x - radius, y - radius, x + radius, y + radius]);
  for (const [a, b, number] of few ? (witness?.edgeNumbers ?? []) : []) {
    const [from, to] = [camera.at(a), camera.at(b)];
    place(
      String(number),
      "number",
      [0, 1].map((axis) => 0.55 * from[axis] + 0.45 * to[axis]),
      0,
    );
  }
  for (const vertex of named) {
    const [name, number] = [[...drawing.names[vertex]], witness?.vertexNumbers[vertex]];
    const text = name.length > LETTERS ? `${name.slice(0, LETTERS - 1).join("")}…` : name.join("");
    place(text, cycle.has(vertex) ? "name on-cycle" : "name", camera.at(vertex), radius + 1);
    if (number) place(`#${number}`, "number", camera.at(vertex), radius + 1);
  }
  return { placed, numbersHidden: !few && !!witness && !witness.edges.length };
}
