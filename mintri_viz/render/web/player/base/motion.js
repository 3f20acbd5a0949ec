/** Moves keyed points to new places over a short time, unless the user has asked for less motion. */

const MOTION_MS = 420;

export function wantsMotion() {
  return !matchMedia("(prefers-reduced-motion: reduce)").matches;
}

export class Motion {
  /** @param {() => void} frame */
  constructor(frame) {
    this.frame = frame;
    /** @type {Map<Key, Point>} */
    this.now = new Map();
    this.request = 0;
    this.moving = false;
  }

  /** Forgets all points. */
  stop() {
    cancelAnimationFrame(this.request);
    [this.now, this.moving] = [new Map(), false];
  }

  /** A point with no place yet starts from `origins`, or else where it ends.
   * @param {Map<Key, Point>} goals @param {boolean} animated @param {Map<Key, Point>} [origins] */
  to(goals, animated, origins = new Map()) {
    cancelAnimationFrame(this.request);
    const starts = new Map([...goals].map(([key, goal]) => [key, this.now.get(key) ?? origins.get(key) ?? goal]));
    const differs = [...goals].some(([key, { x, y }]) => x !== starts.get(key)?.x || y !== starts.get(key)?.y);
    const smooth = animated && differs && wantsMotion();
    const began = performance.now();
    const advance = () => {
      const t = smooth ? Math.min(1, (performance.now() - began) / MOTION_MS) : 1;
      const share = t * t * (3 - 2 * t);
      this.now = new Map();
      for (const [key, goal] of goals) {
        const { x, y } = t < 1 ? (starts.get(key) ?? goal) : goal;
        this.now.set(key, { x: x + (goal.x - x) * share, y: y + (goal.y - y) * share });
      }
      this.moving = t < 1;
      this.frame();
    };
    const next = () => {
      this.request = requestAnimationFrame(() => {
        advance();
        if (this.moving) next();
      });
    };
    advance();
    // The coming frame shows the start, which is drawn already.
    if (this.moving) this.request = requestAnimationFrame(next);
  }
}
