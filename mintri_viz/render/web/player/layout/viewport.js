/** The part of a drawing that a pane shows. It follows the step until the user takes it over. */

/** @typedef {{left: number, top: number, right: number, bottom: number}} Bounds */

/** Following zooms in only if that gains this factor, so that the view does not twitch. */
const WORTH_ZOOMING = 1.7;
/** The share of the pane that is kept free on each side of the action, for labels and for bearings. */
const AROUND = 0.15;

/** @param {Point[]} points @returns {Bounds} */
export function boundsOf(points) {
  const { x, y } = points[0] ?? { x: 0, y: 0 };
  const bounds = { left: x, top: y, right: x, bottom: y };
  for (const point of points) {
    [bounds.left, bounds.right] = [Math.min(bounds.left, point.x), Math.max(bounds.right, point.x)];
    [bounds.top, bounds.bottom] = [Math.min(bounds.top, point.y), Math.max(bounds.bottom, point.y)];
  }
  return bounds;
}

export class Viewport {
  /** @param {boolean} evening whether zooming in evens out the two scales, rather than keeping their ratio */
  constructor(evening) {
    this.evening = evening;
    /** @type {"following" | "whole" | "own"} */
    this.mode = "following";
    this.size = { width: 0, height: 0 };
    this.bounds = boundsOf([]);
    this.margin = { x: 0, y: 0 };
    /** The pixels to a unit of the drawing, across and down, at which all of it shows. */
    this.whole = { x: 1, y: 1 };
    this.scale = this.whole;
    this.centre = { x: 0, y: 0 };
  }

  /** The smaller scale. */
  get level() {
    return Math.min(this.scale.x, this.scale.y);
  }

  /** Equal for equal views. */
  get signature() {
    return [this.size.width, this.size.height, this.scale.x, this.scale.y, this.centre.x, this.centre.y].join();
  }

  get showsWhole() {
    return this.scale === this.whole && this.mode !== "own";
  }

  /** The scales at which these bounds just fill the pane. @param {Bounds} bounds @param {Point} margin in pixels */
  fitting({ left, top, right, bottom }, margin) {
    return {
      x: Math.max(20, this.size.width - 2 * margin.x) / (right - left || 1e-9),
      y: Math.max(20, this.size.height - 2 * margin.y) / (bottom - top || 1e-9),
    };
  }

  /** Says what the whole drawing is. @param {Bounds} bounds @param {Point} margin @param {Point} whole its scales */
  frame(bounds, margin, whole) {
    const wasWhole = this.showsWhole;
    Object.assign(this, { bounds, margin, whole });
    if (wasWhole) this.showWhole();
    else if (this.mode === "following") this.#show(this.centre, this.level);
  }

  showWhole() {
    this.scale = this.whole;
    this.centre = middleOf(this.bounds);
  }

  /** Brings these points into view, and moves as seldom as it can.
   * @param {Point[]} points @param {number} comfortable the scale beyond which zooming in gains nothing */
  follow(points, comfortable) {
    const least = Math.min(this.whole.x, this.whole.y);
    const bounds = boundsOf(points);
    const margin = { x: AROUND * this.size.width, y: AROUND * this.size.height };
    const [fitting, ratio] = [this.fitting(bounds, margin), this.evening ? { x: least, y: least } : this.whole];
    const wanted = Math.min(comfortable, (least * fitting.x) / ratio.x, (least * fitting.y) / ratio.y);
    if (comfortable < WORTH_ZOOMING * least) this.showWhole();
    else if (this.#holdsAll(points) && wanted < WORTH_ZOOMING * this.level) return;
    else if (wanted < 1.3 * least) this.showWhole();
    else this.#show(middleOf(bounds), wanted);
  }

  /** Zooms out just enough to hold these points too, so that a few such calls bring the view to rest. @param {Point[]} points */
  widen(points) {
    if (this.#holdsAll(points)) return;
    const { width, height } = this.size;
    const corners = [AROUND, 1 - AROUND].map((share) => this.toWorld({ x: share * width, y: share * height }));
    this.follow([...points, ...corners], this.level);
  }

  /** @param {Point[]} points */
  #holdsAll(points) {
    return points.every((point) => this.holds(point, Math.min(this.margin.x, this.margin.y) - 1));
  }

  /** @param {Point} point @param {number} inset in pixels */
  holds(point, inset) {
    const { x, y } = this.toScreen(point);
    return x >= inset && y >= inset && x <= this.size.width - inset && y <= this.size.height - inset;
  }

  /** @param {Point} point @param {number} [level] the least scale at which to show it */
  reveal(point, level = 0) {
    if (this.holds(point, 4) && level < WORTH_ZOOMING * this.level) return;
    this.mode = "own";
    this.#show(point, Math.max(level, this.level));
  }

  /** @param {number} factor @param {number} most the largest scale @param {Point} [about] a pixel that stays put */
  zoom(factor, most, about = { x: this.size.width / 2, y: this.size.height / 2 }) {
    const [fixed, least] = [this.toWorld(about), Math.min(this.whole.x, this.whole.y)];
    this.scale = this.#scaleAt(Math.max(least / 4, Math.min(Math.max(most, 3 * least), this.level * factor)));
    const moved = this.toScreen(fixed);
    this.pan(about.x - moved.x, about.y - moved.y);
  }

  /** @param {number} across in pixels @param {number} down */
  pan(across, down) {
    this.mode = "own";
    this.centre = { x: this.centre.x - across / this.scale.x, y: this.centre.y - down / this.scale.y };
  }

  /** Short numbers make paths that are quick to write and read. @param {Point} point */
  toScreen({ x, y }) {
    return {
      x: Math.round(10 * ((x - this.centre.x) * this.scale.x + this.size.width / 2)) / 10,
      y: Math.round(10 * ((y - this.centre.y) * this.scale.y + this.size.height / 2)) / 10,
    };
  }

  /** @param {Point} point */
  toWorld({ x, y }) {
    return {
      x: (x - this.size.width / 2) / this.scale.x + this.centre.x,
      y: (y - this.size.height / 2) / this.scale.y + this.centre.y,
    };
  }

  /** @param {number} level */
  #scaleAt(level) {
    const zoom = level / Math.min(this.whole.x, this.whole.y);
    const along = (/** @type {number} */ whole) =>
      this.evening ? Math.max(level, whole * Math.min(1, zoom)) : whole * zoom;
    return { x: along(this.whole.x), y: along(this.whole.y) };
  }

  /** As near to this centre as leaves no part of the pane needlessly empty. @param {Point} centre @param {number} level */
  #show(centre, level) {
    const { bounds, size, margin } = this;
    this.scale = this.#scaleAt(Math.max(level, Math.min(this.whole.x, this.whole.y)));
    /** @param {number} wanted @param {number} from @param {number} to @param {number} half of what shows */
    const within = (wanted, from, to, half) =>
      to - from <= 2 * half ? (from + to) / 2 : Math.max(from + half, Math.min(to - half, wanted));
    this.centre = {
      x: within(centre.x, bounds.left, bounds.right, (size.width / 2 - 2 * margin.x) / this.scale.x),
      y: within(centre.y, bounds.top, bounds.bottom, (size.height / 2 - 2 * margin.y) / this.scale.y),
    };
  }
}

/** @param {Bounds} bounds */
function middleOf({ left, top, right, bottom }) {
  return { x: (left + right) / 2, y: (top + bottom) / 2 };
}
