/** The graph being drawn, with undo. Each change makes a new Drawing, and vertices are told apart by lasting keys. */
import { pairKey } from "../scene.js";

const MOST_UNDONE = 100;

export class Sketch {
  /** @param {() => void} changed */
  constructor(changed) {
    this.changed = changed;
    /** @type {Drawing} */
    this.drawing = { vertices: [], edges: [] };
    /** @type {Drawing[]} */
    this.past = [];
    /** @type {Drawing[]} */
    this.future = [];
    /** Bends are worked out by Python, and hold until a vertex moves. @type {Map<string, number>} */
    this.bends = new Map();
  }

  /** Takes Python's graph. Undo leads back to the one before. @param {GraphData} graph @param {string[]} keys */
  adopt(graph, keys) {
    if (this.drawing.vertices.length) this.#remember();
    this.drawing = {
      vertices: graph.nodes.map(({ x, y }, i) => ({ key: keys[i], name: graph.names[i], x, y })),
      edges: graph.edges.map(({ id, from, to }) => [keys[from], keys[to], graph.lengths[id] ?? null]),
    };
    this.bends = new Map(graph.edges.map(({ id, from, to }) => [`${keys[from]}\n${keys[to]}`, graph.bends[id] ?? 0]));
  }

  /** @returns {GraphData} */
  graph() {
    const { vertices, edges } = this.drawing;
    const index = new Map(vertices.map(({ key }, i) => [key, i]));
    const pairs = edges.map(([a, b, length]) => {
      const [from, to] = [index.get(a) ?? 0, index.get(b) ?? 0];
      return { id: pairKey(from, to), from, to, length, bend: this.bends.get(`${a}\n${b}`) ?? 0 };
    });
    return {
      names: vertices.map(({ name }) => name),
      nodes: vertices.map(({ x, y }, id) => ({ id, x, y, shape: "dot" })),
      edges: pairs.map(({ id, from, to }) => ({ id, from, to })),
      bends: Object.fromEntries(pairs.map(({ id, bend }) => [id, bend])),
      sides: [],
      lengths: Object.fromEntries(pairs.flatMap(({ id, length }) => (length === null ? [] : [[id, length]]))),
    };
  }

  /** The new vertex continues the names in use: letters if all are, and otherwise numbers.
   * @param {Point} point @param {number | null} [neighbour] */
  add({ x, y }, neighbour = null) {
    const { vertices, edges } = this.drawing;
    const names = new Set(vertices.map(({ name }) => name));
    const lettered = vertices.length > 0 && [...names].every((name) => /^[a-z]$/.test(name));
    const numbers = Array.from({ length: vertices.length + 1 }, (_, i) => String(i + 1));
    const name = [...(lettered ? "abcdefghijklmnopqrstuvwxyz" : ""), ...numbers].find((each) => !names.has(each)) ?? "";
    const key = `new ${Date.now()} ${Math.random()}`;
    /** @type {Drawing["edges"]} */
    const joined = neighbour === null ? [] : [[vertices[neighbour].key, key, null]];
    this.#change({ vertices: [...vertices, { key, name, x, y }], edges: [...edges, ...joined] });
  }

  /** The position of the edge between two vertices, or -1. @param {number} i @param {number} j */
  find(i, j) {
    const ends = [i, j].map((end) => this.drawing.vertices[end].key);
    return this.drawing.edges.findIndex(([a, b]) => ends.includes(a) && ends.includes(b));
  }

  /** @param {number} i @param {number} j */
  connect(i, j) {
    const { vertices, edges } = this.drawing;
    if (i !== j && this.find(i, j) < 0) this.#change({ edges: [...edges, [vertices[i].key, vertices[j].key, null]] });
  }

  /** @param {number} i @param {Partial<Drawing["vertices"][0]>} change @param {boolean} [continued] part of the last change */
  alter(i, change, continued = false) {
    if (!("name" in change)) this.bends.clear();
    const { vertices } = this.drawing;
    this.#change({ vertices: vertices.with(i, { ...vertices[i], ...change }) }, continued);
  }

  /** @param {number} position @param {string | null} length */
  setLength(position, length) {
    const [a, b] = this.drawing.edges[position];
    this.#change({ edges: this.drawing.edges.with(position, [a, b, length]) });
  }

  /** @param {number} i */
  removeVertex(i) {
    const { vertices, edges } = this.drawing;
    const { key } = vertices[i];
    this.#change({ vertices: vertices.toSpliced(i, 1), edges: edges.filter(([a, b]) => a !== key && b !== key) });
  }

  /** @param {number} position */
  removeEdge(position) {
    this.#change({ edges: this.drawing.edges.toSpliced(position, 1) });
  }

  clear() {
    if (this.drawing.vertices.length) this.#change({ vertices: [], edges: [] });
  }

  /** @param {Drawing[]} from @param {Drawing[]} to */
  travel(from, to) {
    const drawing = from.pop();
    if (!drawing) return;
    to.push(this.drawing);
    this.drawing = drawing;
    this.bends.clear();
    this.changed();
  }

  /** Undoes the last change, and leaves nothing to redo. */
  retract() {
    this.drawing = this.past.pop() ?? this.drawing;
    this.changed();
  }

  #remember() {
    this.past = [...this.past.slice(1 - MOST_UNDONE), this.drawing];
    this.future = [];
  }

  /** @param {Partial<Drawing>} change @param {boolean} [continued] */
  #change(change, continued = false) {
    if (!continued) this.#remember();
    this.drawing = { ...this.drawing, ...change };
    this.changed();
  }
}
