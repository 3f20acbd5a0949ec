/** A position in a run, with all that stands there. What a step overwrites is noted, so going back costs no replay. */

/** @typedef {{layer: Layer, keys: Key[], values: unknown[]}} Overwritten */

let cursorsMade = 0;

export class Cursor {
  /** @param {Step[]} steps @param {number} first the number of the first of them @param {number} last the run's */
  constructor(steps, first = 0, last = steps.length - 1) {
    this.steps = steps;
    this.first = first;
    this.last = last;
    this.position = first - 1;
    /** @type {Map<string, Layer>} */
    this.layers = new Map();
    /** @type {Overwritten[][]} */
    this.overwritten = [];
    this.id = ++cursorsMade;
    /** For each layer, how many of the steps so far have changed it. @type {Record<string, number>} */
    this.changed = {};
    this.seek(0);
  }

  get step() {
    return this.steps[this.position - this.first];
  }

  get atEnd() {
    return this.position === this.last;
  }

  /** @param {string} name */
  layer(name) {
    if (!this.layers.has(name)) this.layers.set(name, new Map());
    return /** @type {Layer} */ (this.layers.get(name));
  }

  /** Differs whenever this layer may. @param {string} name */
  version(name) {
    return `${this.id} ${this.changed[name] ?? 0}`;
  }

  /** @param {number} position */
  seek(position) {
    const goal = Math.max(this.first, Math.min(this.first + this.steps.length - 1, position));
    while (this.position < goal) this.#forward();
    while (this.position > goal) this.#back();
  }

  #forward() {
    const changes = this.steps[++this.position - this.first].changes ?? {};
    const overwritten = Object.entries(changes).map(([name, entries]) => {
      const [layer, keys] = [this.layer(name), Object.keys(entries)];
      const values = keys.map((key) => layer.get(key));
      for (const key of keys) setEntry(layer, key, entries[key]);
      return { layer, keys, values };
    });
    this.overwritten.push(overwritten);
    for (const name in changes) this.changed[name] = (this.changed[name] ?? 0) + 1;
  }

  #back() {
    for (const { layer, keys, values } of this.overwritten.pop() ?? [])
      for (let i = 0; i < keys.length; i++) setEntry(layer, keys[i], values[i]);
    for (const name in this.steps[this.position-- - this.first].changes) this.changed[name]--;
  }
}

/** @param {Layer} layer @param {Key} key @param {unknown} value */
function setEntry(layer, key, value) {
  if (value === null || value === undefined) layer.delete(key);
  else layer.set(key, value);
}
