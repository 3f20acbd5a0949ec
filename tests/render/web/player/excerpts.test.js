import assert from "node:assert/strict";
import { test } from "node:test";
import { Cursor } from "../../../../mintri_viz/render/web/player/cursor.js";
import { Demand, GivenOutline, withWholeMarks } from "../../../../mintri_viz/render/web/player/excerpts.js";

const RUN = {
  steps: [{ changes: { edge: { "0,2": "fill" } } }, {}, { changes: { edge: { "1,3": "fill" } } }],
  excerpt: { first: 4, enough: [5, 5], added: { "0,2": 2 } },
};
const GIVEN = {
  starts: [0, 1, 4, 8, 9],
  picks: [4, 1],
  changes: [2, 6],
  filled: [1, 2],
  widths: [1, 1, 2],
  bags: [
    [0, 0],
    [6, 0],
  ],
};

test("an outline tells of steps that are not at hand", () => {
  const outline = new GivenOutline(RUN, GIVEN);
  assert.deepEqual([outline.last, outline.stops], [8, [0, 3, 7, 8]]);
  assert.deepEqual(outline.fill, [0, 0, 1, 1, 1, 1, 2, 2, 2]);
  assert.deepEqual(outline.width, [1, 1, 1, 1, 1, 1, 2, 2, 2]);
  const things = [{ vertex: "1" }, { edge: "0,2" }, { edge: "1,3" }, { bag: "0" }];
  const origins = (position) => things.map((thing) => outline.origin(thing, position));
  assert.deepEqual(origins(5), [1, 2, undefined, 0]);
  assert.deepEqual(origins(6), [1, 2, 6, 6]);
});

test("a cursor in an excerpt has the run's numbers, and the excerpt's end is not the run's", () => {
  const cursor = new Cursor(RUN.steps, 4, 8);
  cursor.seek(99);
  assert.deepEqual([cursor.position, cursor.atEnd, cursor.layer("edge").size], [6, false, 2]);
  cursor.seek(0);
  assert.deepEqual([cursor.position, cursor.layer("edge").size], [4, 1]);
});

test("stretches are spelt out", () => {
  const [{ marks }] = withWholeMarks([{ marks: [["component", { stretches: [1, 3, 7, 7] }, ""]] }]);
  assert.deepEqual(marks, [["component", ["1", "2", "3", "7"], ""]]);
});

test("one request is under way at a time, and one that has failed is not repeated", () => {
  const asked = [];
  const demand = new Demand((step) => asked.push(step));
  const held = [5, 6, 7, 8].map((step) => demand.want(RUN, step));
  assert.deepEqual([held, asked, demand.goal], [[true, true, false, false], [6], 8]);
  for (let answer = 0; answer < 3; answer++) {
    demand.underWay = false;
    demand.want(RUN, 8);
  }
  assert.deepEqual(asked, [6, 8]);
});
