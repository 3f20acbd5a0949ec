/** One drawing of the graph, and what the pointer does on it. */

import { fontSize, html } from "../../base/dom.js";
import { patch } from "../../base/reuse.js";
import { Projection } from "../../layout/projection.js";
import { EdgeLayers } from "./edge-layers.js";
import { Camera } from "./network.js";
import { VertexLayer } from "./vertex-layer.js";

/** @typedef {{vertex: Key | null, edge: Key | null, point: Point}} Hit */

/** @type {GraphData} */
const NO_GRAPH = { names: [], nodes: [], edges: [], bends: {}, sides: [], lengths: {} };

export class GraphView {
  /** @param {{hover: (hit: Hit | null) => void, click: (hit: Hit) => void}} pointer */
  constructor(pointer) {
    this.graph = NO_GRAPH;
    this.colours = STYLE.themes.light;
    /** @type {Scene | null} */
    this.scene = null;
    /** @type {Record<string, string>} */
    this.meanings = {};
    /** The share of the space that a fitted graph takes. */
    this.fullness = 1;
    this.edges = new EdgeLayers();
    this.vertices = new VertexLayer();
    this.heading = html("p", { class: "heading" });
    this.footnote = html("p", { class: "footnote" });
    const canvas = html("div", { class: "layer" });
    const { hulls, canvas: lasting, marked } = this.edges;
    const layers = [hulls, lasting, canvas, marked, ...this.vertices.shapes.layers, this.vertices.element];
    this.element = html(
      "div",
      { class: "graph" },
      ...layers,
      html("div", { class: "layer notes" }, this.heading, this.footnote),
    );
    this.view = new Projection(NO_GRAPH, [], 1, 15);
    this.camera = new Camera(canvas, () => this.#project());
    this.sizeWatch = new ResizeObserver(() => this.resize());
    this.sizeWatch.observe(this.element);
    this.size = "";
    this.#listen(pointer);
  }

  /** @param {GraphData} graph @param {boolean} refit */
  load(graph, refit) {
    const same = JSON.stringify([graph.nodes, graph.edges]) === JSON.stringify([this.graph.nodes, this.graph.edges]);
    this.graph = graph;
    this.scene = null;
    this.vertices.resize(graph.nodes.length);
    if (!same) {
      this.edges.input = new Set(graph.edges.map((edge) => edge.id));
      this.camera.load(graph);
    }
    if (refit) this.fit();
    this.#project();
  }

  /** @param {Scene} scene @param {Record<string, string>} [meanings] */
  draw(scene, meanings = this.meanings) {
    this.scene = scene;
    this.meanings = meanings;
    this.edges.draw(scene, this.view, this.colours);
    this.camera.hide(this.edges.takenOver);
    this.camera.setPen(this.colours.edge, STYLE.plain.edge.width * this.view.edgeWeight);
    this.vertices.draw(scene, this.view, meanings);
    const { leftOut } = this.edges;
    const unlabelled = !this.view.legible && scene.layer("number").size + scene.layer("label").size > 0;
    patch(
      this.footnote,
      leftOut > 0 && `${leftOut.toLocaleString("en")} further fill edges are not drawn. `,
      unlabelled && "Zoom in to see every label.",
    );
  }

  /** @param {Record<string, string>} colours */
  recolour(colours) {
    this.colours = colours;
    if (this.scene) this.draw(this.scene);
  }

  resize() {
    const size = `${this.element.clientWidth} ${this.element.clientHeight}`;
    if (size === this.size || !this.element.clientWidth) return;
    this.size = size;
    this.camera.resize();
    if (this.camera.fitted) this.fit();
    this.#project();
  }

  fit() {
    const em = fontSize(this.element);
    const large = this.graph.names.length > 60;
    const longest = Math.max(0, ...this.graph.names.map((name) => name.length));
    const names = longest > STYLE.nameInside && !large ? Math.min(longest, 14) * 0.42 : 0;
    const edge = large ? 1.4 : 3.3;
    const [x, y] = [this.element.clientWidth, this.element.clientHeight].map(
      (side) => (side * (1 - this.fullness)) / 2,
    );
    const margin = { x: Math.min(x + Math.max(edge, 1 + names) * em, this.element.clientWidth / 5), y: y + edge * em };
    this.camera.fit(margin, (this.fullness * 14 * em) / STYLE.unit);
    // Small vertices can spare half of the upper margin, which takes the lowest ones clear of the footnote.
    const half = (edge * em) / 2;
    if (large && STYLE.radius * STYLE.unit * this.camera.scale < half) this.camera.lift(half);
  }

  /** @param {MouseEvent} event @returns {Hit} */
  hit(event) {
    const box = this.element.getBoundingClientRect();
    const point = { x: event.clientX - box.left, y: event.clientY - box.top };
    const button = /** @type {HTMLElement | null} */ (/** @type {Element} */ (event.target).closest(".vertex"));
    const byKeyboard = event.type === "click" && event.detail === 0;
    const found = byKeyboard ? (button?.dataset.key ?? null) : this.view.vertexAt(point);
    const vertex = found !== null && !this.vertices.buttons[Number(found)].hidden ? found : null;
    const edge = vertex === null ? this.view.edgeAt([...this.edges.added, ...this.edges.input], point) : null;
    return { vertex, edge, point };
  }

  destroy() {
    this.sizeWatch.disconnect();
    this.camera.network.destroy();
  }

  #project() {
    const spots = this.graph.nodes.map((node) => rounded(this.camera.toScreen(node)));
    this.view = new Projection(this.graph, spots, this.camera.scale, fontSize(this.element));
    if (this.scene) this.draw(this.scene);
  }

  /** @param {{hover: (hit: Hit | null) => void, click: (hit: Hit) => void}} pointer */
  #listen(pointer) {
    const { element } = this;
    let pressed = { x: 0, y: 0 };
    element.addEventListener("pointerdown", (event) => {
      pressed = { x: event.clientX, y: event.clientY };
      /** @type {HTMLElement | null} */ (element.closest(".player"))?.focus({ preventScroll: true });
    });
    // A click leaves the focus on the player, where the arrow keys step. Only Tab moves it to a vertex.
    this.vertices.element.addEventListener("mousedown", (event) => event.preventDefault());
    element.addEventListener("click", (event) => {
      const dragged = event.detail > 0 && Math.hypot(event.clientX - pressed.x, event.clientY - pressed.y) > 6;
      if (!dragged) pointer.click(this.hit(event));
    });
    element.addEventListener("pointermove", (event) => event.buttons || pointer.hover(this.hit(event)));
    element.addEventListener("pointerleave", (event) => event.pointerType === "touch" || pointer.hover(null));
    this.vertices.element.addEventListener("focusin", (event) => {
      const vertex = /** @type {HTMLElement} */ (event.target).dataset.key ?? "0";
      this.camera.reveal(this.graph.nodes[Number(vertex)]);
      pointer.hover({ vertex, edge: null, point: this.view.spots[Number(vertex)] });
    });
    this.vertices.element.addEventListener("focusout", () => queueMicrotask(() => pointer.hover(null)));
    this.vertices.element.addEventListener("wheel", (event) => {
      event.preventDefault();
      this.camera.element.querySelector("canvas")?.dispatchEvent(new WheelEvent("wheel", event));
    });
  }
}

/** Short numbers make paths that are quick to write and read. @param {Point} point */
function rounded({ x, y }) {
  return { x: Math.round(10 * x) / 10, y: Math.round(10 * y) / 10 };
}
