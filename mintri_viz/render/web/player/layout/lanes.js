/** The number line: vertices that would touch stand in lanes above each other. `render/layout/lanes.py` is its twin. */

/** @param {number[]} xs in pixels, from left to right @param {number} height the room for the lanes @param {number} em
 * @returns {{radius: number, lanes: number[]}} the largest radius at which they fit, and the lane of each */
export function lanesOf(xs, height, em) {
  for (let tenths = 9; ; tenths--) {
    const [radius, ends] = [(tenths * em) / 10, /** @type {number[]} */ ([])];
    const lanes = xs.map((x) => {
      const free = ends.findIndex((end) => x - end >= METRICS.LANE * radius);
      const lane = free < 0 ? ends.length : free;
      ends[lane] = x;
      return lane;
    });
    if (tenths === 2 || (ends.length - 1) * METRICS.LANE * radius <= height) return { radius, lanes };
  }
}

/** How far the control points of an edge's arc lie above its ends.
 * @param {number} span @param {number} widest span of all @param {number} room above it @param {number} radius */
export function liftOf(span, widest, room, radius) {
  return (4 / 3) * Math.min(0.5 * span + radius, Math.max(0, room) * (span / widest) ** 0.7);
}
