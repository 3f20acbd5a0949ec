/** vis-network draws the plain edges and carries the view: panning, zooming and pinching. */

export class Camera {
  /** @param {HTMLElement} element @param {() => void} moved */
  constructor(element, moved) {
    this.element = element;
    this.moved = moved;
    this.edges = new vis.DataSet();
    /** @type {Set<Key>} */
    this.hidden = new Set();
    /** @type {Point[]} */
    this.points = [];
    this.scale = 1;
    this.origin = { x: 0, y: 0 };
    this.pen = { colour: "#888", width: 2 };
    /** Whether the view is still the fitted one, and so is to be fitted again when its size changes. */
    this.fitted = true;
    const interaction = { dragNodes: false, selectable: false, keyboard: false, zoomSpeed: 0.6 };
    const nodes = { size: 0, borderWidth: 0, color: "rgba(0,0,0,0)" };
    const options = { physics: false, autoResize: false, layout: { improvedLayout: false }, interaction, nodes };
    this.network = new vis.Network(element, {}, { ...options, edges: { smooth: false, chosen: false } });
    this.network.on("afterDrawing", () => this.#follow());
    this.network.on("zoom", () => this.#leaveFit());
    this.network.on("dragging", () => this.#leaveFit());
    element.querySelector(".vis-network")?.removeAttribute("tabindex");
  }

  /** @param {GraphData} graph */
  load(graph) {
    const view = { position: this.network.getViewPosition(), scale: this.network.getScale() };
    this.points = graph.nodes;
    this.hidden = new Set();
    this.edges = new vis.DataSet(graph.edges);
    this.network.setData({ nodes: new vis.DataSet(graph.nodes), edges: this.edges });
    this.network.moveTo(view);
  }

  /** Edges with a look of their own are drawn by others. @param {Set<Key>} keys */
  hide(keys) {
    const shown = [...this.hidden].filter((id) => !keys.has(id)).map((id) => ({ id, hidden: false }));
    const gone = [...keys].filter((id) => !this.hidden.has(id)).map((id) => ({ id, hidden: true }));
    this.hidden = keys;
    if (shown.length + gone.length) this.edges.update([...shown, ...gone]);
  }

  /** @param {string} colour @param {number} width on screen, in pixels */
  setPen(colour, width) {
    const pen = { colour, width: width / this.scale };
    if (pen.colour === this.pen.colour && Math.abs(pen.width / this.pen.width - 1) < 0.15) return;
    this.pen = pen;
    this.network.setOptions({ edges: { color: { color: colour, inherit: false }, width: pen.width } });
  }

  /** @param {boolean} allowed */
  allowPanning(allowed) {
    this.network.setOptions({ interaction: { dragView: allowed } });
  }

  resize() {
    const view = { position: this.network.getViewPosition(), scale: this.scale };
    this.network.setSize(`${this.element.clientWidth}px`, `${this.element.clientHeight}px`);
    this.#moveTo(view);
  }

  /** @param {Point} margin in pixels @param {number} most the largest scale */
  fit(margin, most) {
    const xs = this.points.length ? this.points.map((point) => point.x) : [0];
    const ys = this.points.length ? this.points.map((point) => point.y) : [0];
    const [left, right, top, bottom] = [Math.min(...xs), Math.max(...xs), Math.min(...ys), Math.max(...ys)];
    const across = Math.max(40, this.element.clientWidth - 2 * margin.x) / (right - left || 1);
    const down = Math.max(40, this.element.clientHeight - 2 * margin.y) / (bottom - top || 1);
    this.fitted = true;
    this.#moveTo({ position: { x: (left + right) / 2, y: (top + bottom) / 2 }, scale: Math.min(across, down, most) });
  }

  /** @param {number} pixels */
  lift(pixels) {
    const { x, y } = this.network.getViewPosition();
    this.#moveTo({ position: { x, y: y + pixels / this.scale }, scale: this.scale });
  }

  /** @param {number} factor */
  zoom(factor) {
    this.#leaveFit();
    this.#moveTo({ position: this.network.getViewPosition(), scale: this.scale * factor });
  }

  /** @param {Point} point */
  reveal(point) {
    const { x, y } = this.toScreen(point);
    if (x > 0 && y > 0 && x < this.element.clientWidth && y < this.element.clientHeight) return;
    this.#moveTo({ position: { x: point.x, y: point.y }, scale: this.scale });
  }

  /** @param {Point} point */
  toScreen({ x, y }) {
    return { x: this.origin.x + x * this.scale, y: this.origin.y + y * this.scale };
  }

  /** @param {Point} point */
  toWorld({ x, y }) {
    return { x: (x - this.origin.x) / this.scale, y: (y - this.origin.y) / this.scale };
  }

  #leaveFit() {
    this.fitted = false;
  }

  /** @param {{position: Point, scale: number}} view */
  #moveTo(view) {
    this.network.moveTo(view);
    this.#follow();
  }

  #follow() {
    const origin = this.network.canvasToDOM({ x: 0, y: 0 });
    const scale = this.network.getScale();
    if (scale === this.scale && origin.x === this.origin.x && origin.y === this.origin.y) return;
    this.origin = origin;
    this.scale = scale;
    this.moved();
  }
}
