/** vis-network draws the input graph, its vertices and its edges. Only a change of the view needs it again, and where
 * that takes long, an earlier picture stands in until the user pauses. */
import { html } from "../../base/dom.js";

/** @typedef {import("../../layout/projection.js").Projection} Projection */
/** The vertices and edges that are gone, or that others draw. @typedef {{vertices: Set<number>, edges: Set<Key>}} Omitted */
/** @typedef {{view: Projection, colours: Record<string, string>, omitted: Omitted, whole: boolean}} Wanted */

/** Up to this many vertices and edges in view are drawn in every frame, and up to the second number after a pause. */
const QUICKLY_DRAWN = 500;
const SOON_DRAWN = 2500;
const PAUSE_MS = 180;

export class Network {
  constructor() {
    this.live = html("div", { class: "layer" });
    this.overview = html("canvas", { class: "layer", hidden: "" });
    this.element = html("div", { class: "layer network recedes", "aria-hidden": true }, this.live, this.overview);
    const interaction = { dragNodes: false, dragView: false, zoomView: false, selectable: false, keyboard: false };
    const options = { physics: false, autoResize: false, layout: { improvedLayout: false }, interaction };
    this.network = new vis.Network(this.live, {}, { ...options, edges: { smooth: false }, nodes: { shape: "dot" } });
    // It would redraw after every change of an option or of its size.
    this.network.renderer.allowRedraw = false;
    this.live.querySelector(".vis-network")?.removeAttribute("tabindex");
    /** @type {Wanted | undefined} */
    this.wanted = undefined;
    /** What `live` and `overview` show. @type {{live?: Wanted, overview?: Wanted}} */
    this.shown = {};
    this.inView = { nodeIndices: /** @type {number[]} */ ([]), edgeIndices: /** @type {Key[]} */ ([]) };
    this.pen = "";
    this.askedAt = -Infinity;
    this.timer = 0;
    this.request = 0;
  }

  /** @param {GraphData} graph */
  load({ nodes, edges }) {
    this.network.setData({ nodes: nodes.map((node) => ({ ...node, label: undefined })), edges });
    this.network.renderer.allowRedraw = false;
    [this.shown, this.wanted] = [{}, undefined];
  }

  /** @param {Wanted} wanted */
  show(wanted) {
    const rested = performance.now() - this.askedAt > PAUSE_MS;
    this.askedAt = performance.now();
    const { view, colours, omitted } = wanted;
    if (view === this.wanted?.view && colours === this.wanted.colours && omitted === this.wanted.omitted) {
      if (this.timer) this.#wait();
      return;
    }
    this.wanted = wanted;
    this.inView = partInView(wanted);
    const size = this.inView.nodeIndices.length + this.inView.edgeIndices.length;
    const { live, overview } = this.shown;
    this.#cancel();
    if (!live || size <= (rested ? SOON_DRAWN : QUICKLY_DRAWN))
      this.request = requestAnimationFrame(() => this.#paint());
    else if (overview && wanted.whole && isSame(overview, wanted)) this.#standIn(this.overview, overview.view);
    else {
      const fitsBetter = overview && !covers(live.view, view);
      this.#standIn(fitsBetter ? this.overview : this.live, (fitsBetter ? overview : live).view);
      this.#wait();
    }
  }

  destroy() {
    this.#cancel();
    this.network.destroy();
  }

  #cancel() {
    clearTimeout(this.timer);
    cancelAnimationFrame(this.request);
    this.timer = 0;
  }

  #wait() {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.#paint(), PAUSE_MS);
  }

  /** @param {HTMLElement} picture @param {Projection} drawnAt */
  #standIn(picture, drawnAt) {
    for (const each of [this.live, this.overview]) each.hidden = each !== picture;
    const { x, y, across, down } = mapping(drawnAt, this.wanted?.view ?? drawnAt);
    const size = `width:${drawnAt.pane.width}px;height:${drawnAt.pane.height}px`;
    picture.style.cssText = `${size};transform:matrix(${across},0,0,${down},${x},${y})`;
  }

  /** vis-network has one scale for both axes and draws even what is out of view, so it is told places and parts. */
  #paint() {
    const { network, wanted } = this;
    this.timer = 0;
    if (!wanted) return;
    const { view, colours } = wanted;
    const { width, height } = view.pane;
    this.#standIn(this.live, view);
    this.#setPen(view, colours);
    if (width !== this.shown.live?.view.pane.width || height !== this.shown.live.view.pane.height)
      network.setSize(`${width}px`, `${height}px`);
    for (const [i, spot] of view.spots.entries()) Object.assign(network.body.nodes[i], spot);
    for (const i of this.inView.nodeIndices) network.body.nodes[i].updateBoundingBox();
    network.renderer.allowRedraw = true;
    network.once("initRedraw", () => {
      Object.assign(network.body, this.inView);
      Object.assign(network.body.view, { scale: 1, translation: { x: 0, y: 0 } });
    });
    network.redraw();
    network.renderer.allowRedraw = false;
    this.shown.live = wanted;
    if (wanted.whole && view.spots.length + view.graph.edges.length > QUICKLY_DRAWN) this.#keepOverview(wanted);
  }

  /** @param {Projection} view @param {Record<string, string>} colours */
  #setPen({ sizes, graph }, colours) {
    const { vertex, edge } = STYLE.plain;
    const color = { background: colours[vertex.fill], border: colours[vertex.line] };
    const opacity = Math.max(0.08, Math.min(1, Math.max(2000, 1.5 * graph.nodes.length) / (graph.edges.length + 1)));
    const options = {
      nodes: { size: sizes.radius, borderWidth: vertex.width * sizes.weight, color },
      edges: { width: edge.width * sizes.edgeWeight, color: { color: colours[edge.line], inherit: false, opacity } },
    };
    if (JSON.stringify(options) === this.pen) return;
    this.pen = JSON.stringify(options);
    this.network.nodesHandler.setOptions(options.nodes);
    this.network.edgesHandler.setOptions(options.edges);
  }

  /** @param {Wanted} wanted */
  #keepOverview(wanted) {
    const canvas = /** @type {HTMLCanvasElement} */ (this.live.querySelector("canvas"));
    Object.assign(this.overview, { width: canvas.width, height: canvas.height });
    if (canvas.width && canvas.height) this.overview.getContext("2d")?.drawImage(canvas, 0, 0);
    this.shown.overview = wanted;
  }
}

/** @param {Wanted} wanted */
function partInView({ view, omitted }) {
  const { spots, graph } = view;
  const edgeIndices = [];
  for (const { id, from, to } of graph.edges)
    if (view.mayCross(spots[from], spots[to]) && !(omitted.edges.size && omitted.edges.has(id))) edgeIndices.push(id);
  return { nodeIndices: view.visible.filter((vertex) => !omitted.vertices.has(vertex)), edgeIndices };
}

/** The shift and the scales that take one view of a graph to another. @param {Projection} from @param {Projection} to */
export function mapping(from, to) {
  const [across, down] = [to.scale.x / from.scale.x, to.scale.y / from.scale.y];
  const [a = { x: 0, y: 0 }, b = a] = [from.spots[0], to.spots[0]];
  return { x: b.x - across * a.x, y: b.y - down * a.y, across, down };
}

/** Whether a picture of one view would fill most of another. @param {Projection} drawn @param {Projection} view */
function covers(drawn, view) {
  const { x, y, across, down } = mapping(drawn, view);
  const share = (/** @type {number} */ start, /** @type {number} */ size, /** @type {number} */ room) =>
    Math.max(0, Math.min(room, start + size) - Math.max(0, start)) / room;
  return (
    share(x, across * drawn.pane.width, view.pane.width) * share(y, down * drawn.pane.height, view.pane.height) > 0.6
  );
}

/** @param {Wanted} a @param {Wanted} b both of the whole graph */
function isSame(a, b) {
  const { x, y, across, down } = mapping(a.view, b.view);
  return a.colours === b.colours && a.omitted === b.omitted && !x && !y && across === 1 && down === 1;
}
