/** A position in a run, with all that stands there. What a step overwrites is noted, so going back costs no replay. */

let cursorsMade = 0;

export class Cursor {
  /** @param {Step[]} steps */
  constructor(steps) {
    this.steps = steps;
    this.position = -1;
    /** @type {Map<string, Layer>} */
    this.layers = new Map();
    /** @type {[Layer, Key, unknown][][]} */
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
    /** @type {[Layer, Key, unknown][]} */
    const overwritten = [];
    for (const name in changes) {
      const layer = this.layer(name);
      for (const key in changes[name]) {
        overwritten.push([layer, key, layer.get(key)]);
        setEntry(layer, key, changes[name][key]);
      }
    }
    this.overwritten.push(overwritten);
    if (changes.edge) this.edgeChanges++;
  }

  #back() {
    for (const [layer, key, value] of this.overwritten.pop() ?? []) setEntry(layer, key, value);
    if (this.steps[this.position--].changes?.edge) this.edgeChanges--;
  }
}

/** @param {Layer} layer @param {Key} key @param {unknown} value */
function setEntry(layer, key, value) {
  if (value === null || value === undefined) layer.delete(key);
  else layer.set(key, value);
}
