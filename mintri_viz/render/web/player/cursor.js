/** A position in a run, with all that stands there. What a step overwrites is noted, so going back costs no replay. */

/** @typedef {{layer: Layer, keys: Key[], values: unknown[]}} Overwritten */

let cursorsMade = 0;

export class Cursor {
  /** @param {Step[]} steps */
  constructor(steps) {
    this.steps = steps;
    this.position = -1;
    /** @type {Map<string, Layer>} */
    this.layers = new Map();
    /** @type {Overwritten[][]} */
    this.overwritten = [];
    this.id = ++cursorsMade;
    this.edgeChanges = 0;
    /** The last step of each iteration. */
    this.stops = steps.flatMap((step, i) => (step.iteration !== steps[i + 1]?.iteration ? [i] : []));
    this.seek(0);
  }

  get step() {
    return this.steps[this.position];
  }

  get atEnd() {
    return this.position === this.steps.length - 1;
  }

  /** @param {string} name */
  layer(name) {
    if (!this.layers.has(name)) this.layers.set(name, new Map());
    return /** @type {Layer} */ (this.layers.get(name));
  }

  /** @param {string} name */
  uses(name) {
    return this.steps.some((step) => step.changes?.[name]);
  }

  /** @param {number} position */
  seek(position) {
    const goal = Math.max(0, Math.min(this.steps.length - 1, position));
    while (this.position < goal) this.#forward();
    while (this.position > goal) this.#back();
  }

  /** The nearest end of an iteration in this direction. @param {number} direction */
  stop(direction) {
    const { position, stops } = this;
    return (direction > 0 ? stops.find((i) => i > position) : stops.findLast((i) => i < position)) ?? position;
  }

  #forward() {
    const changes = this.steps[++this.position].changes ?? {};
    const overwritten = Object.entries(changes).map(([name, entries]) => {
      const [layer, keys] = [this.layer(name), Object.keys(entries)];
      const values = keys.map((key) => layer.get(key));
      for (const key of keys) setEntry(layer, key, entries[key]);
      return { layer, keys, values };
    });
    this.overwritten.push(overwritten);
    if (changes.edge) this.edgeChanges++;
  }

  #back() {
    for (const { layer, keys, values } of this.overwritten.pop() ?? [])
      for (let i = 0; i < keys.length; i++) setEntry(layer, keys[i], values[i]);
    if (this.steps[this.position--].changes?.edge) this.edgeChanges--;
  }
}

/** @param {Layer} layer @param {Key} key @param {unknown} value */
function setEntry(layer, key, value) {
  if (value === null || value === undefined) layer.delete(key);
  else layer.set(key, value);
}
