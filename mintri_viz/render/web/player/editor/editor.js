/** Edit mode: what pointer and keys do to the sketch. */

import { html, svg } from "../base/dom.js";
import { ARROWS } from "../panes/pane.js";
import { cycleKeys, endsOf, pairKey, sceneOf } from "../scene.js";
import { EditorPanel } from "./editor-panel.js";
import { Sketch } from "./sketch.js";

/** @typedef {import("../panes/graph/graph-pane.js").GraphPane} GraphPane */

export class Editor {
  /** @param {GraphPane} view @param {(kind: string, message: object) => void} send */
  constructor(view, send) {
    this.view = view;
    this.send = send;
    this.active = false;
    this.graphId = "";
    this.revision = 0;
    /** A vertex or an edge. @type {Key | null} */
    this.selected = null;
    /** @type {{vertex: number, start: Point, moved: boolean} | null} */
    this.drag = null;
    /** @type {PlayerData["badge"]} */
    this.badge = undefined;
    /** For each of the last two clicks, the drawing that it made by adding an edge. @type {(Drawing | null)[]} */
    this.connected = [];
    this.sketch = new Sketch(() => this.#changed());
    this.panel = new EditorPanel(this);
    this.band = svg("path", { class: "band" });
    view.area.append(svg("svg", { class: "layer", "aria-hidden": true }, this.band));
    view.area.addEventListener("pointerdown", (event) => this.#press(event));
    view.area.addEventListener("pointermove", (event) => this.#pull(event));
    view.area.addEventListener("pointerup", (event) => this.#release(event));
    view.area.addEventListener("pointercancel", () => this.#endDrag());
    view.area.addEventListener("dblclick", (event) => this.#doubleClick(event));
  }

  /** Python's copy is taken only when it is another graph, since an echo may be older than the sketch.
   * @param {PlayerData} data */
  load(data) {
    const [entered, fresh] = [data.mode === "edit" && !this.active, data.graphId !== this.graphId];
    this.active = data.mode === "edit";
    this.badge = data.badge;
    this.graphId = data.graphId;
    this.panel.element.hidden = this.panel.bar.hidden = !this.active;
    this.view.editing = this.active;
    if (fresh && data.keys) {
      this.sketch.adopt(data.graph, data.keys);
      this.revision = data.badge?.revision ?? 0;
    }
    if (!this.active) return;
    if (entered || fresh) {
      this.selected = null;
      this.view.load(this.sketch.graph(), null);
      this.view.fit();
    }
    this.draw();
  }

  draw() {
    const { vertices } = this.sketch.drawing;
    const verdict = this.badge?.revision === this.revision ? this.badge : undefined;
    const cycle = verdict?.cycle?.map((key) => vertices.findIndex((vertex) => vertex.key === key)) ?? [];
    const shown = this.panel.showsCycle ? cycle : [];
    /** @type {Mark[]} */
    const marks = [
      ["path", cycleKeys(shown), ""],
      ["witness", shown.map(String), "on the chordless cycle"],
    ];
    if (this.selected) marks.push([this.selected.includes(",") ? "selected-edge" : "selected", [this.selected], ""]);
    const lengths = new Map(Object.entries(this.view.graph.lengths));
    this.view.draw(
      sceneOf((name) => (name === "edge-text" ? lengths : new Map()), marks),
      "pointer",
    );
    this.panel.draw(verdict && cycle.map((vertex) => vertices[vertex].name));
  }

  /** @param {import("../panes/pane.js").Hit} hit */
  click({ vertex = null, edge = null, point }) {
    const { selected, sketch } = this;
    const [tool, thing] = [this.panel.tool, vertex ?? edge];
    this.selected = thing === selected ? null : thing;
    this.connected = [this.connected[1], null];
    if (tool === "Erase") this.remove();
    else if (
      tool === "Draw" &&
      vertex !== null &&
      selected !== null &&
      vertex !== selected &&
      !selected.includes(",")
    ) {
      const joined = sketch.find(Number(selected), Number(vertex)) >= 0;
      this.selected = joined ? pairKey(selected, vertex) : null;
      sketch.connect(Number(selected), Number(vertex));
      if (!joined) this.connected[1] = sketch.drawing;
    } else if (tool === "Draw" && thing === null && selected === null && point)
      sketch.add(this.view.viewport.toWorld(point));
    this.draw();
  }

  /** @param {KeyboardEvent} event @returns {boolean} whether the key was the editor's */
  key(event) {
    const focused = /** @type {HTMLElement} */ (event.target).dataset?.key;
    const [key, arrow] = [event.key.toLowerCase(), ARROWS[event.key]];
    const { sketch } = this;
    if (event.ctrlKey || event.metaKey) {
      if (key !== "z" && key !== "y") return false;
      this.travel(key === "y" || event.shiftKey ? 1 : -1);
    } else if (arrow && event.shiftKey && focused) {
      const { x, y } = sketch.drawing.vertices[Number(focused)];
      sketch.alter(Number(focused), { x: x + 15 * arrow.x, y: y + 15 * arrow.y }, event.repeat);
    } else if (key === "n") this.addVertex();
    else if (["f2", "delete", "backspace"].includes(key)) {
      this.selected ??= focused ?? null;
      if (key === "f2") this.rename();
      else this.remove();
    } else if (key === "escape" && this.selected) this.click({});
    else return false;
    return true;
  }

  /** At the first free place on a spiral around the middle of the view. */
  addVertex() {
    const { centre } = this.view.viewport;
    const { vertices } = this.sketch.drawing;
    for (let i = 1; ; i++) {
      const [distance, angle] = [0.6 * METRICS.UNIT * Math.sqrt(i), 2.4 * i];
      const point = { x: centre.x + distance * Math.cos(angle), y: centre.y + distance * Math.sin(angle) };
      if (vertices.some(({ x, y }) => Math.hypot(x - point.x, y - point.y) < 0.8 * METRICS.UNIT)) continue;
      this.sketch.add(point);
      return this.view.vertices.focus(vertices.length);
    }
  }

  remove() {
    const { selected, sketch } = this;
    this.selected = null;
    if (selected?.includes(",")) sketch.removeEdge(this.#positionOf(selected));
    else if (selected) sketch.removeVertex(Number(selected));
  }

  /** @param {number} direction back or forward */
  travel(direction) {
    const { past, future } = this.sketch;
    this.selected = null;
    this.sketch.travel(direction < 0 ? past : future, direction < 0 ? future : past);
    const { spots } = this.view.view;
    const { clientWidth, clientHeight } = this.view.area;
    if (spots.some(({ x, y }) => x < 0 || y < 0 || x > clientWidth || y > clientHeight)) this.view.fit();
  }

  /** Opens a field on the selected vertex for its name, or on the selected edge for its length. */
  rename() {
    const { selected: key, sketch, view } = this;
    if (!key) return;
    const isEdge = key.includes(",");
    const { x, y } = isEdge ? view.view.curve(key).c : view.view.spots[Number(key)];
    const value = isEdge ? (view.graph.lengths[key] ?? "") : view.graph.names[Number(key)];
    const label = isEdge ? "Length of the edge" : "Name of the vertex";
    const field = html("input", { class: "rename", value, maxlength: 200, "aria-label": label, placeholder: label });
    field.style.translate = `calc(${x}px - 50%) calc(${y}px - 50%)`;
    let open = true;
    /** @param {boolean} keep */
    const close = (keep) => {
      if (!open) return;
      open = false;
      const text = field.value.trim();
      const objection = keep && text !== value ? this.#objection(isEdge, text) : null;
      const hadFocus = field.matches(":focus");
      field.remove();
      this.selected = null;
      if (objection === "" && isEdge) sketch.setLength(this.#positionOf(key), text || null);
      else if (objection === "") sketch.alter(Number(key), { name: text });
      this.draw();
      if (objection) this.panel.warn(objection);
      if (hadFocus) view.vertices.focus(isEdge ? endsOf(key)[0] : Number(key));
    };
    field.addEventListener("blur", () => close(true));
    field.addEventListener("keydown", (event) => {
      if (event.key !== "Enter" && event.key !== "Escape") return;
      event.preventDefault();
      close(event.key === "Enter");
    });
    for (const type of ["pointerdown", "click", "dblclick"])
      field.addEventListener(type, (event) => event.stopPropagation());
    view.area.append(field);
    field.select();
    field.focus();
  }

  /** @param {boolean} isLength @param {string} text */
  #objection(isLength, text) {
    const positive = /^\d{0,12}\.?\d{1,12}$/.test(text) && Number(text) > 0;
    if (isLength)
      return !text || positive ? "" : `A length is a positive number such as 2 or 0.5, and “${text}” is not.`;
    if (!text) return "A vertex needs a name.";
    return this.view.graph.names.includes(text) ? `Another vertex is called “${text}” already.` : "";
  }

  /** @param {Key} edge */
  #positionOf(edge) {
    const [a, b] = endsOf(edge);
    return this.sketch.find(a, b);
  }

  #changed() {
    this.view.viewport.mode = "own";
    this.view.load(this.sketch.graph(), null);
    this.revision++;
    this.draw();
    if (!this.drag) this.#report();
  }

  #report() {
    this.send("drawing", { graphId: this.graphId, revision: this.revision, ...this.sketch.drawing });
  }

  /** @param {MouseEvent} event */
  #doubleClick(event) {
    const { vertex, edge } = this.view.hit(event);
    if (!this.active || this.panel.tool === "Erase" || !(vertex ?? edge)) return;
    // Its first click could not be told from one that connects the selected vertex to this one.
    if (this.connected[0] === this.sketch.drawing) this.sketch.retract();
    this.selected = vertex ?? edge;
    this.rename();
  }

  /** @param {PointerEvent} event */
  #press(event) {
    const { vertex, point } = this.view.hit(event);
    if (!this.active || vertex === null || event.button || this.panel.tool === "Erase") return;
    this.drag = { vertex: Number(vertex), start: point, moved: false };
    this.view.movable = false;
  }

  /** @param {PointerEvent} event */
  #pull(event) {
    const { drag, view } = this;
    if (!drag) return;
    const { point } = view.hit(event);
    if (!drag.moved && Math.hypot(point.x - drag.start.x, point.y - drag.start.y) <= 6) return;
    view.area.setPointerCapture(event.pointerId);
    const from = view.view.spots[drag.vertex];
    if (this.panel.tool === "Move" || event.shiftKey)
      this.sketch.alter(drag.vertex, view.viewport.toWorld(point), drag.moved);
    else this.band.setAttribute("d", `M${from.x} ${from.y}L${point.x} ${point.y}`);
    drag.moved = true;
  }

  /** @param {PointerEvent} event */
  #release(event) {
    const [drag, banded] = [this.drag, this.band.hasAttribute("d")];
    this.#endDrag();
    if (!drag?.moved) return;
    const { vertex, point } = this.view.hit(event);
    this.selected = null;
    if (!banded) this.#report();
    else if (vertex !== null) this.sketch.connect(drag.vertex, Number(vertex));
    else this.sketch.add(this.view.viewport.toWorld(point), drag.vertex);
    this.draw();
  }

  #endDrag() {
    if (this.drag) this.view.movable = true;
    this.drag = null;
    this.band.removeAttribute("d");
  }
}
