/** The vertices. Their shapes share one picture, which is quick to paint. Over each lies a button with its labels,
 * so that the keyboard and a screen reader can reach it. */
import { assign, html, svg } from "./dom.js";
import { colour, lookOf, vertexShapes } from "./looks.js";
import { patch } from "./reuse.js";
import { captionOf, rolesOf } from "./scene.js";

/** @typedef {import("./projection.js").Projection} Projection */

/** @type {Record<string, Point>} */
export const ARROWS = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

export class VertexLayer {
  constructor() {
    const onkeydown = (/** @type {KeyboardEvent} */ event) => this.#walk(event);
    this.element = html("div", { class: "layer vertices", role: "group", "aria-label": "Vertices", onkeydown });
    this.picture = svg("svg", { class: "layer shapes", "aria-hidden": true });
    /** @type {HTMLButtonElement[]} */
    this.buttons = [];
    /** @type {SVGGElement[]} */
    this.shapes = [];
    /** What each vertex shows. @type {{signature: string, look: Look, aside: string}[]} */
    this.drawn = [];
    /** @type {Projection | null} */
    this.view = null;
    /** The one vertex at which the Tab key stops. */
    this.stop = 0;
  }

  /** @param {number} count */
  resize(count) {
    const hadFocus = this.element.matches(":focus-within");
    while (this.buttons.length > count) this.buttons.pop()?.remove();
    while (this.buttons.length < count) {
      const attributes = { type: "button", class: "vertex", "data-key": this.buttons.length, tabindex: -1 };
      this.buttons.push(this.element.appendChild(html("button", attributes)));
    }
    this.shapes = this.buttons.map(() => svg("g"));
    this.picture.replaceChildren(...this.shapes);
    this.view = null;
    this.#moveStop(Math.max(0, Math.min(this.stop, count - 1)));
    if (hadFocus && !this.element.matches(":focus-within")) this.focus(this.stop);
  }

  /** @param {number} vertex */
  focus(vertex) {
    this.#moveStop(vertex);
    /** @type {HTMLElement | null} */ (this.buttons[vertex] ?? this.element.closest(".player"))?.focus({
      preventScroll: true,
    });
  }

  /** @param {Scene} scene @param {Projection} view @param {Record<string, string>} meanings */
  draw(scene, view, meanings) {
    if (view !== this.view) this.#place(view);
    const [numbers, labels] = [scene.layer("number"), scene.layer("label")];
    const few = scene.marked.vertex.size <= 12;
    this.buttons.forEach((button, i) => {
      const key = String(i);
      const roles = rolesOf(scene, "vertex", key);
      const lit = scene.marked.vertex.has(key) && (few || roles.includes("current"));
      const texts = { number: numbers.get(key), label: labels.get(key) };
      const captions = roles.map((role) => captionOf(scene, role));
      const [before, signature] = [this.drawn[i], `${roles}|${captions}|${lit}|${texts.number}|${texts.label}`];
      if (signature === before?.signature) return;
      const told = Object.entries(texts).map(([name, text]) => text && `${meanings[name] ?? ""} ${text}`.trim());
      const description = [view.graph.names[i], ...told, ...captions].filter(Boolean).join(", ");
      const look = lookOf("vertex", roles);
      const state = {
        "data-name": view.graph.names[i],
        "data-roles": roles.join(" "),
        hidden: look.opacity ? null : "",
      };
      assign(button, { "aria-label": description, title: description, ...state }).classList.toggle("lit", lit);
      if (look !== before?.look) this.shapes[i].replaceChildren(...(look.opacity ? shapeParts(view, i, look) : []));
      const aside = view.legible || lit ? `${texts.number}|${texts.label}|${reachOf(view, look)}` : "";
      if (aside !== before?.aside) patch(button, aside && asideOf(view, i, look, texts));
      this.drawn[i] = { signature, look, aside };
    });
  }

  /** @param {Projection} view */
  #place(view) {
    const sizes = (/** @type {Projection | null} */ each) =>
      `${each?.radius} ${each?.weight} ${each?.roomy} ${each?.legible}`;
    if (sizes(view) !== sizes(this.view)) this.drawn = [];
    this.view = view;
    this.element.style.setProperty("--radius", `${view.radius}px`);
    for (const [i, { x, y }] of view.spots.entries()) {
      // A transform would cost each button a layer of its own in every frame.
      this.buttons[i].style.inset = `${y - view.radius}px auto auto ${x - view.radius}px`;
      this.shapes[i].setAttribute("transform", `translate(${x} ${y})`);
    }
  }

  /** @param {number} vertex */
  #moveStop(vertex) {
    this.buttons[this.stop]?.setAttribute("tabindex", "-1");
    this.buttons[vertex]?.setAttribute("tabindex", "0");
    this.stop = vertex;
  }

  /** An arrow key goes to the nearest vertex that way. Comma and full stop follow the graph's order.
   * @param {KeyboardEvent} event */
  #walk(event) {
    const [arrow, spots, count] = [ARROWS[event.key], this.view?.spots ?? [], this.buttons.length];
    let next = { ",": (this.stop + count - 1) % count, ".": (this.stop + 1) % count }[event.key];
    if (arrow && !event.shiftKey) {
      const costs = spots.map(({ x, y }, i) => {
        const [dx, dy] = [x - spots[this.stop].x, y - spots[this.stop].y];
        const ahead = dx * arrow.x + dy * arrow.y;
        return ahead > 1 && !this.buttons[i].hidden ? ahead + 2 * Math.abs(dx * arrow.y - dy * arrow.x) : Infinity;
      });
      next = Math.min(...costs) < Infinity ? costs.indexOf(Math.min(...costs)) : this.stop;
    }
    if (next === undefined) return;
    event.preventDefault();
    event.stopPropagation();
    this.focus(next);
  }
}

/** The whole text is in the vertex's tooltip. @param {string} text */
function shortened(text) {
  const signs = [...text];
  return signs.length > 22 ? `${signs.slice(0, 21).join("")}…` : text;
}

/** @param {Projection} view @param {number} vertex @param {Look} look */
function shapeParts(view, vertex, look) {
  const name = view.graph.names[vertex];
  const size = view.radius * [1.08, 1.08, 1.02, 0.8][Math.min(3, [...name].length)];
  const inside = view.namesInside && view.roomy && svg("text", { "font-size": size, fill: colour(look.text) }, name);
  return [...vertexShapes(look, view.radius, view.weight), inside].filter((part) => !!part);
}

/** How far from the centre the labels begin. @param {Projection} view @param {Look} look */
function reachOf(view, look) {
  return view.radius * look.size * STYLE.shapes[look.shape][1] ** 0.6 + (look.ring ? 7 : 2) * view.weight;
}

/** @param {Projection} view @param {number} vertex @param {Look} look @param {{number?: string, label?: string}} texts */
function asideOf(view, vertex, look, { number, label }) {
  const parts = [
    !(view.namesInside && view.roomy) && html("span", { class: "outer-name" }, shortened(view.graph.names[vertex])),
    number && html("span", { class: "number" }, number),
    label && html("span", { class: "label" }, shortened(label)),
  ];
  const [side, reach] = [view.graph.sides[vertex] ?? Math.PI / 4, reachOf(view, look)];
  const shift = (/** @type {number} */ d) => `calc(${d * reach}px + ${50 * Math.max(-1, Math.min(1, 1.3 * d)) - 50}%)`;
  const style = `translate:${shift(Math.cos(side))} ${shift(-Math.sin(side))}`;
  return parts.some(Boolean) && html("span", { class: "aside", style }, ...parts);
}
