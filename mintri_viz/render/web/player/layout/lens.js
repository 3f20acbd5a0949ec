/** Widens some stretches of an axis and narrows the rest, so that the whole keeps its length and its order. */

/** @typedef {[from: number, to: number]} Stretch */

export class Lens {
  /** @param {number} length @param {number} power by which a stretch is widened @param {number} share the most that they may take */
  constructor(length, power, share) {
    this.length = length;
    this.power = Math.max(1, power);
    this.share = power > 1 ? share : Infinity;
    /** Apart from each other, in order. @type {Stretch[]} */
    this.stretches = [];
    /** What becomes of a unit outside them. */
    this.rest = 1;
  }

  /** With one more stretch, or null if that leaves no room or does not lie on the axis. @param {Stretch} stretch */
  with([from, to]) {
    const apart = this.stretches.filter(([a, b]) => b < from || a > to);
    const met = this.stretches.filter((each) => !apart.includes(each));
    /** @type {Stretch} */
    const joined = [Math.min(from, ...met.map(([a]) => a)), Math.max(to, ...met.map(([, b]) => b))];
    const stretches = [...apart, joined].sort((a, b) => a[0] - b[0]);
    const taken = stretches.reduce((sum, [a, b]) => sum + b - a, 0);
    if (from < 0 || to > this.length || taken * this.power > this.share * this.length) return null;
    const rest = this.power > 1 ? (this.length - taken * this.power) / (this.length - taken) : 1;
    return Object.assign(new Lens(this.length, this.power, this.share), { stretches, rest });
  }

  /** @param {number} place */
  map(place) {
    let inside = 0;
    for (const [from, to] of this.stretches) inside += Math.max(0, Math.min(to, place) - from);
    return Math.round(10 * (inside * this.power + (place - inside) * this.rest)) / 10;
  }
}
