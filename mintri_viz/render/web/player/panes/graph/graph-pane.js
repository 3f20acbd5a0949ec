/** The graph: vis-network's drawing of it, with what the run has changed behind and what the step marks in front. */
import { assign, counted, html, iconButton } from "../../base/dom.js";
import { wantsMotion } from "../../base/motion.js";
import { longestName, Projection } from "../../layout/projection.js";
import { markedRadius } from "../../layout/sizes.js";
import { boundsOf } from "../../layout/viewport.js";
import { endsOf, NO_GRAPH, pairKey } from "../../scene.js";
import { pointIn } from "../gestures.js";
import { Pane } from "../pane.js";
import { Finder } from "./finder.js";
import { InnerNames } from "./inner-names.js";
import { LastingEdges } from "./lasting-edges.js";
import { mapping, Network } from "./network.js";
import { StepMarks } from "./step-marks.js";
import { VertexButtons } from "./vertex-buttons.js";
import { asidesOf } from "./vertex-labels.js";
import { VertexShapes } from "./vertex-shapes.js";

/** A graph up to this size is taken in at a glance, and needs neither finding nor dimming. */
const AT_A_GLANCE = 16;
/** A crowded drawing is stretched by up to this factor to fill its pane. */
const MOST_STRETCH = 2;
const MOST_FOLLOWED = 60;
const MOST_UNDIMMED = 120;
const GLIDE_MS = 260;

export class GraphPane extends Pane {
  /** @param {import("../pane.js").Pointer} pointer */
  constructor(pointer) {
    super({ name: "graph", title: "Graph drawing", noun: "graph", place: "beside", evening: false }, pointer);
    /** Leaves free space around the drawing, and never stretches or follows it. */
    this.editing = false;
    this.dimmed = false;
    this.network = new Network();
    this.lasting = new LastingEdges();
    this.marks = new StepMarks();
    this.shapes = new VertexShapes();
    this.names = new InnerNames();
    this.vertices = new VertexButtons((vertex) => this.reveal(this.graph.nodes[vertex] ?? this.viewport.centre));
    this.view = new Projection(NO_GRAPH, [], { x: 1, y: 1 }, this.em, this.viewport.size);
    this.viewedAs = "";
    const { network, lasting, marks, shapes, vertices } = this;
    const layers = [marks.hulls, lasting.canvas, network.element, shapes.lasting, marks.edges, vertices.leaders];
    this.scenery = html(
      "div",
      { class: "layer scenery" },
      ...layers,
      shapes.marked,
      this.names.element,
      vertices.element,
    );
    this.heading = html("p", { class: "heading" });
    this.finder = new Finder(
      () => this.graph.names,
      (vertex) => {
        this.reveal(this.graph.nodes[vertex], this.comfortable);
        pointer.click({ vertex: String(vertex), found: true });
      },
    );
    this.dimButton = iconButton("dim", "Dim all but the step", "D", () => this.toggleDimming());
    this.area.append(this.scenery);
    this.element.prepend(this.heading);
    this.buttons.append(this.finder.element, assign(this.dimButton, { "aria-pressed": false }));
    vertices.element.addEventListener("focusin", (event) => {
      vertices.stop = Number(/** @type {HTMLElement} */ (event.target).dataset.key);
      this.reveal(this.graph.nodes[vertices.stop]);
      pointer.hover({ vertex: String(vertices.stop) });
    });
    vertices.element.addEventListener("focusout", () =>
      queueMicrotask(() => vertices.element.matches(":focus-within") || pointer.hover(null)),
    );
  }

  /** @param {GraphData} graph @param {RunOutline | null} outline */
  load(graph, outline) {
    const { nodes, edges } = this.graph;
    const same = nodes.length === graph.nodes.length && edges.length === graph.edges.length;
    if (!same || graph.edges.some(({ id }, i) => id !== edges[i].id)) this.network.load(graph);
    super.load(graph, outline);
    this.lasting.load(graph);
    this.viewedAs = "";
    this.finder.element.hidden = graph.names.length <= AT_A_GLANCE;
    this.dimButton.hidden = this.editing || (graph.names.length <= AT_A_GLANCE && !this.dimmed);
    if (!this.editing) this.measure(true);
  }

  /** @param {boolean} resized */
  measure(resized) {
    if (!resized) return;
    const { viewport, em, graph } = this;
    const { width, height } = viewport.size;
    const [bounds, small] = [boundsOf(graph.nodes), graph.names.length <= METRICS.ALL_LABELLED];
    const longest = longestName(graph);
    const names = longest > METRICS.NAME_INSIDE && small ? 1 + 0.3 * Math.min(longest, 14) : 0;
    const [edge, free] = [small ? 2.9 : 1.2, this.editing ? 0.075 : 0];
    const margin = {
      x: Math.min(free * width + Math.max(edge, names) * em, width / 6),
      y: Math.min(free * height + edge * em, height / 8),
    };
    const { x, y } = viewport.fitting(bounds, margin);
    const least = Math.min(x, y, ((1 - 2 * free) * 14 * em) / METRICS.UNIT);
    const crowded = !this.editing && graph.names.length > AT_A_GLANCE && least < this.comfortable;
    const most = crowded ? Math.min(MOST_STRETCH * least, this.comfortable) : least;
    viewport.frame(bounds, margin, { x: Math.min(x, most), y: Math.min(y, most) });
  }

  get comfortable() {
    return this.graph.names.length > METRICS.ALL_LABELLED ? (2.8 * this.em) / METRICS.UNIT : 0.3;
  }

  get isLarge() {
    return !this.editing && this.graph.names.length > 2 * METRICS.ALL_LABELLED && super.isLarge;
  }

  /** A question may be about any vertex. */
  action() {
    const { named, marked, asking } = this.scene;
    const few = (/** @type {Map<Key, unknown>} */ things) => (things.size <= MOST_FOLLOWED ? [...things.keys()] : []);
    const vertices = [...this.#needed(), ...few(marked.vertex).map(Number), ...few(marked.edge).flatMap(endsOf)];
    const whole = (asking && asking !== "link") || (!named.length && marked.vertex.size > MOST_FOLLOWED);
    return whole ? this.graph.nodes : vertices.map((vertex) => this.graph.nodes[vertex]);
  }

  /** @param {Cause} cause */
  paint(cause) {
    const { scene, viewport, colours, lasting } = this;
    const view = this.#project(cause);
    lasting.draw(scene, view, colours);
    this.network.show({ view, colours, omitted: lasting.omitted, whole: viewport.showsWhole });
    const needed = [...this.#needed(), ...(scene.pointed ? [Number(scene.pointed)] : [])];
    const raised = new Set(needed);
    for (const key of scene.marked.vertex.keys()) raised.add(Number(key));
    const edges = [...scene.marked.edge.keys()].slice(0, METRICS.MOST_MARKED);
    for (const end of edges.flatMap(endsOf)) raised.add(end);
    const dimmed = this.dimmed && raised.size > 0 && !this.editing;
    const grouped = scene.marked.group.size <= MOST_FOLLOWED ? [...scene.marked.group.keys()].map(Number) : [];
    if (dimmed) for (const vertex of [...this.#neighbourhood(), ...grouped]) raised.add(vertex);
    const radius = markedRadius(view.sizes, raised.size);
    this.scenery.classList.toggle("dimmed", dimmed);
    this.marks.draw(scene, view, lasting.input, dimmed ? [...raised].slice(0, MOST_UNDIMMED) : []);
    // A marked edge must not strike a name through.
    const crossed = view.sizes.inside && !dimmed ? view.crossedBy(edges) : [];
    this.shapes.draw(scene, view, crossed.length ? new Set([...raised, ...crossed]) : raised, radius);
    const asides = asidesOf(scene, view, this.ruler, { needed, raised, radius, dimmed, skimming: this.skimming });
    this.names.draw(scene, view, asides.outside, dimmed ? raised : null);
    this.vertices.draw(scene, view, asides, lasting.omitted.vertices, dimmed ? raised : null);
    const [leftOut, total] = [lasting.count - lasting.lines.added.length, view.spots.length];
    this.note(
      view.visible.length < total && `${counted(view.visible.length)} of ${counted(total)} vertices in view.`,
      leftOut > 0 && `${counted(leftOut)} further fill edges are not drawn.`,
      asides.partial && total > METRICS.ALL_LABELLED && view.visible.length === total && "Zoom in for more labels.",
    );
  }

  /** @param {MouseEvent} event @returns {{vertex: Key | null, edge: Key | null, point: Point, byKeyboard?: boolean}} */
  hit(event) {
    const { view, lasting } = this;
    const point = pointIn(this.area, event);
    const button = /** @type {HTMLElement | null} */ (/** @type {Element} */ (event.target).closest(".vertex"));
    const byKeyboard = event.type === "click" && event.detail === 0;
    const found = byKeyboard ? (button?.dataset.key ?? null) : view.vertexAt(point);
    const vertex = found !== null && !lasting.omitted.vertices.has(Number(found)) ? found : null;
    if (vertex !== null) return { vertex, edge: null, point, byKeyboard };
    const input = this.editing || this.scene.asking || lasting.input.size <= METRICS.MOST_LASTING ? lasting.input : [];
    const marked = [...this.scene.marked.edge.keys()].filter((key) => this.scene.layer("edge").has(key));
    return {
      vertex,
      edge: view.edgeAt([...marked, ...lasting.lines.added.map(({ key }) => key), ...input], point),
      point,
    };
  }

  toggleDimming() {
    this.dimmed = !this.dimmed;
    assign(this.dimButton, { "aria-pressed": this.dimmed, hidden: undefined });
    this.draw(this.scene, "pointer");
  }

  destroy() {
    super.destroy();
    this.network.destroy();
  }

  /** The vertices that must be labelled. */
  #needed() {
    const { named, marks, marked } = this.scene;
    const few = marked.vertex.size <= METRICS.FEW_MARKED;
    const chosen = marks.filter(([role, keys]) => {
      const current = role === "current" && keys.length <= METRICS.FEW_MARKED;
      return current || (few && STYLE.roles[role].target === "vertex");
    });
    const ends = !named.length && marked.edge.size <= METRICS.FEW_MARKED ? [...marked.edge.keys()].flatMap(endsOf) : [];
    return [...new Set([...named, ...chosen.flatMap(([, keys]) => keys.map(Number)), ...ends])];
  }

  /** The neighbours of the current vertex, by now. */
  #neighbourhood() {
    const { scene, lasting } = this;
    const current = scene.marks.find(([role]) => role === "current")?.[1][0];
    if (!current) return [];
    const isEdge = (/** @type {Key} */ key) => lasting.input.has(key) || scene.layer("edge").has(key);
    return [...this.graph.names.keys()].filter(
      (vertex) => isEdge(pairKey(current, vertex)) && !lasting.gone.has(vertex),
    );
  }

  /** @param {Cause} cause */
  #project(cause) {
    const { viewport, graph, view: before } = this;
    const signature = `${viewport.signature} ${this.em}`;
    if (signature === this.viewedAs) return before;
    this.viewedAs = signature;
    const spots = graph.nodes.map((node) => viewport.toScreen(node));
    this.view = new Projection(graph, spots, viewport.scale, this.em, viewport.size);
    for (const glide of this.scenery.getAnimations()) glide.cancel();
    if ((cause === "settle" || (cause === "step" && !this.skimming)) && wantsMotion()) {
      const { x, y, across, down } = mapping(this.view, before);
      const transform = [`matrix(${across},0,0,${down},${x},${y})`, "none"];
      this.scenery.animate({ transform }, { duration: GLIDE_MS, easing: "ease-out" });
    }
    return this.view;
  }
}
