import assert from "node:assert/strict";
import { test } from "node:test";
import { Lens } from "../../../../mintri_viz/render/web/player/layout/lens.js";
import { Viewport } from "../../../../mintri_viz/render/web/player/layout/viewport.js";
import { matching } from "../../../../mintri_viz/render/web/player/panes/graph/finder.js";

function viewportOn(right, bottom, evening = false) {
  const viewport = Object.assign(new Viewport(evening), { size: { width: 420, height: 320 } });
  const [bounds, margin] = [
    { left: 0, top: 0, right, bottom },
    { x: 10, y: 10 },
  ];
  viewport.frame(bounds, margin, viewport.fitting(bounds, margin));
  return viewport;
}

test("following holds every point, wherever the view was", () => {
  const viewport = viewportOn(4000, 3000);
  let seed = 1;
  const random = () => {
    seed = (seed * 16807) % 2147483647;
    return seed / 2147483647;
  };
  const levels = new Set();
  for (let turn = 0; turn < 300; turn++) {
    const [x, y, spread] = [4000 * random(), 3000 * random(), 4000 * random() ** 3];
    const points = [0, 1, 2].map(() => ({
      x: Math.min(4000, x + spread * random()),
      y: Math.min(3000, y + spread * random()),
    }));
    viewport.follow(points, 1);
    assert.ok(points.every((point) => viewport.holds(point, 8)));
    levels.add(viewport.level);
  }
  assert.ok(levels.has(1) && levels.has(0.1));
});

test("following stays put while the action is in view", () => {
  const viewport = viewportOn(4000, 3000);
  viewport.follow([{ x: 2000, y: 1500 }], 1);
  const { signature } = viewport;
  viewport.follow([{ x: 2100, y: 1400 }], 1);
  assert.equal(viewport.signature, signature);
});

test("zooming keeps the point under the pointer, and takes the view over", () => {
  const viewport = viewportOn(4000, 3000);
  const point = viewport.toWorld({ x: 100, y: 50 });
  viewport.zoom(3, 10, { x: 100, y: 50 });
  assert.deepEqual([viewport.toScreen(point), viewport.mode], [{ x: 100, y: 50 }, "own"]);
});

test("a wide tree fills the pane both ways, and evens out as one zooms in", () => {
  const viewport = viewportOn(4000, 300, true);
  assert.deepEqual(viewport.scale, { x: 0.1, y: 1 });
  viewport.zoom(5, 10);
  assert.deepEqual(viewport.scale, { x: 0.5, y: 1 });
  viewport.zoom(4, 10);
  assert.deepEqual(viewport.scale, { x: 2, y: 2 });
});

test("a lens widens its stretches, keeps the ends, and refuses what leaves no room", () => {
  const lens = new Lens(100, 4, 0.8).with([10, 15]).with([12, 20]).with([60, 65]);
  assert.deepEqual([lens.map(0), lens.map(100)], [0, 100]);
  assert.deepEqual([lens.map(20) - lens.map(10), lens.map(65) - lens.map(60)].map(Math.round), [40, 20]);
  assert.equal(lens.with([80, 90]), null);
});

test("a name is found without its case and accents, and an exact one first", () => {
  const names = ["Algèbre II", "Linear algebra", "12", "1", "algebre"];
  assert.deepEqual(matching(names, "ALGEBR"), [4, 0, 1]);
  assert.deepEqual(matching(names, "1"), [3, 2]);
  assert.deepEqual(matching(names, " "), []);
});
