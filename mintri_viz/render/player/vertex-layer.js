/** The vertices. Each is a button, so that the keyboard and a screen reader can reach it. */
import { assign, html, refill, svg } from "./dom.js";
import { colour, lookOf, vertexShapes } from "./looks.js";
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
    /** @type {HTMLButtonElement[]} */
    this.buttons = [];
    /** What each button shows. @type {string[]} */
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
    this.drawn = [];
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
    if (view !== this.view) {
      this.view = view;
      this.element.style.setProperty("--radius", `${view.radius}px`);
      this.buttons.forEach((button, i) => {
        button.style.translate = `${view.spots[i].x}px ${view.spots[i].y}px`;
      });
    }
    const [numbers, labels] = [scene.layer("number"), scene.layer("label")];
    this.buttons.forEach((button, i) => {
      const key = String(i);
      const roles = rolesOf(scene, "vertex", key);
      const lit = scene.marked.vertex.has(key) && (scene.marked.vertex.size <= 12 || roles.includes("current"));
      const texts = { number: numbers.get(key), label: labels.get(key) };
      const captions = roles.map((role) => captionOf(scene, role));
      const signature = [view.radius, view.weight, roles, captions, lit, texts.number, texts.label].join("|");
      if (signature === this.drawn[i]) return;
      this.drawn[i] = signature;
      const told = Object.entries(texts).map(([name, text]) => text && `${meanings[name] ?? ""} ${text}`.trim());
      const description = [view.graph.names[i], ...told, ...captions].filter(Boolean).join(", ");
      const look = lookOf("vertex", roles);
      assign(button, { "aria-label": description, title: description, "data-roles": roles.join(" ") });
      button.dataset.name = view.graph.names[i];
      button.hidden = !look.opacity;
      button.style.zIndex = lit ? "1" : "";
      refill(button, ...vertexParts(view, i, look, view.roomy || lit ? texts : null));
    });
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

/** @param {Projection} view @param {number} vertex @param {Look} look
 * @param {{number?: string, label?: string} | null} texts null where there is no room for any text */
function vertexParts(view, vertex, look, texts) {
  const name = view.graph.names[vertex];
  const shape = svg("svg", { "aria-hidden": true }, ...vertexShapes(look, view.radius, view.weight));
  if (!texts) return [shape];
  const inside = view.namesInside && view.roomy;
  const size = view.radius * [1.08, 1.08, 1.02, 0.8][Math.min(3, [...name].length)];
  const side = view.graph.sides[vertex] ?? Math.PI / 4;
  const [dx, dy] = [Math.cos(side), -Math.sin(side)];
  const reach = view.radius * look.size * STYLE.shapes[look.shape][1] ** 0.6 + (look.ring ? 7 : 2) * view.weight;
  const shift = (/** @type {number} */ d) => `calc(${d * reach}px + ${50 * Math.max(-1, Math.min(1, 1.3 * d)) - 50}%)`;
  const aside = [
    !inside && html("span", { class: "outer-name" }, name),
    texts.number && html("span", { class: "number" }, texts.number),
    texts.label && html("span", { class: "label" }, texts.label),
  ];
  return [
    shape,
    inside && html("span", { class: "name", style: `font-size:${size}px;color:${colour(look.text)}` }, name),
    aside.some(Boolean) && html("span", { class: "aside", style: `translate:${shift(dx)} ${shift(dy)}` }, ...aside),
  ];
}
