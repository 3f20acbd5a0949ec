/** Which part of a drawing is in view. Python puts crowded vertices `GAP` apart. */

export const GAP = 10;
const MARGIN = 44;
const MOST_PIXELS_A_GAP = 130;

export class Camera {
  /** @param {number[]} spots */
  constructor(spots) {
    this.spots = spots;
    this.width = 1;
    this.height = 1;
    this.x = 0;
    this.y = 0;
    this.scale = 1;
    this.all = Array.from({ length: spots.length / 2 }, (_, vertex) => vertex);
    /** What is kept in view when the size changes. Null once the user has moved. @type {number[] | null} */
    this.held = this.all;
  }

  /** @param {number} width @param {number} height */
  resize(width, height) {
    [this.width, this.height] = [width, height];
    if (this.held) this.fit(this.held);
  }

  /** @param {number[]} vertices */
  fit(vertices) {
    this.held = vertices;
    [this.x, this.y, this.scale] = this.#viewOf(vertices, vertices === this.all ? MOST_PIXELS_A_GAP : 45);
  }

  /** @param {number} factor @param {number} x @param {number} y the point on screen that stays */
  zoom(factor, x = this.width / 2, y = this.height / 2) {
    const least = this.#viewOf(this.all, MOST_PIXELS_A_GAP)[2] / 2;
    this.pan(this.width / 2 - x, this.height / 2 - y);
    this.scale = Math.max(least, Math.min((3 * MOST_PIXELS_A_GAP) / GAP, this.scale * factor));
    this.pan(x - this.width / 2, y - this.height / 2);
  }

  /** @param {number} right @param {number} down in pixels */
  pan(right, down) {
    [this.x, this.y, this.held] = [this.x - right / this.scale, this.y - down / this.scale, null];
  }

  /** @param {number} vertex @returns {[number, number]} its place on screen */
  at(vertex) {
    const { spots, scale } = this;
    return [
      (spots[2 * vertex] - this.x) * scale + this.width / 2,
      (spots[2 * vertex + 1] - this.y) * scale + this.height / 2,
    ];
  }

  /** @param {number} vertex */
  sees(vertex) {
    const [x, y] = this.at(vertex);
    return x >= 0 && y >= 0 && x <= this.width && y <= this.height;
  }

  /** @param {number} x @param {number} y @param {number} reach @returns {number | null} */
  nearest(x, y, reach) {
    let [best, least] = [/** @type {number | null} */ (null), reach];
    for (const vertex of this.all) {
      const [u, v] = this.at(vertex);
      if (Math.hypot(u - x, v - y) < least) [best, least] = [vertex, Math.hypot(u - x, v - y)];
    }
    return best;
  }

  /** @param {number[]} vertices @param {number} mostPixels for a gap */
  #viewOf(vertices, mostPixels) {
    const [[left, right], [top, bottom]] = [0, 1].map((axis) => {
      const values = vertices.map((vertex) => this.spots[2 * vertex + axis]);
      return [Math.min(...values), Math.max(...values)];
    });
    const room = [this.width - 3 * MARGIN, this.height - MARGIN].map((pixels) => Math.max(pixels, MARGIN));
    const scale = Math.min(room[0] / (right - left), room[1] / (bottom - top), mostPixels / GAP);
    return [(left + right) / 2, (top + bottom) / 2, scale];
  }
}
