/** The vertices. Over each one's shape lies a button with its labels, so that the keyboard and a screen reader can
 * reach it. */
import { assign, html } from "../../base/dom.js";
import { lookOf } from "../../base/looks.js";
import { patch } from "../../base/reuse.js";
import { captionOf, rolesOf } from "../../scene.js";
import { VertexShapes } from "./vertex-shapes.js";

/** @typedef {import("../../layout/projection.js").Projection} Projection */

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
    const onpointerover = (/** @type {Event} */ event) => this.#hover(/** @type {Element} */ (event.target));
    const group = { class: "layer vertices", role: "group", "aria-label": "Vertices" };
    this.element = html("div", { ...group, onkeydown, onpointerover });
    /** @type {Element | null} */
    this.hovered = null;
    this.shapes = new VertexShapes();
    /** @type {HTMLButtonElement[]} */
    this.buttons = [];
    /** What each vertex shows. @type {{description: string, roles: string, lit: boolean, look: Look, aside: string}[]} */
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
    let reshaped = view !== this.view;
    if (reshaped) this.#place(view);
    const [numbers, labels] = [scene.layer("number"), scene.layer("label")];
    const few = scene.marked.vertex.size <= 12;
    const styleOf = styles(scene);
    for (let i = 0; i < this.buttons.length; i++) {
      const key = String(i);
      const { roles, captions, look } = styleOf(rolesOf(scene, "vertex", key));
      const lit = scene.marked.vertex.has(key) && (few || roles.split(" ").includes("current"));
      const [number, label] = [numbers.get(key), labels.get(key)];
      const aside = view.legible || lit ? `${number}|${label}|${reachOf(view, look)}` : "";
      let description = view.graph.names[i];
      if (number) description += `, ${`${meanings.number ?? ""} ${number}`.trim()}`;
      if (label) description += `, ${`${meanings.label ?? ""} ${label}`.trim()}`;
      if (captions) description += `, ${captions}`;
      const [button, before] = [this.buttons[i], this.drawn[i]];
      if (description !== before?.description) button.setAttribute("aria-label", description);
      if (roles !== before?.roles) button.setAttribute("data-roles", roles);
      if (lit !== before?.lit) button.classList.toggle("lit", lit);
      if (look.opacity !== before?.look.opacity) button.hidden = !look.opacity;
      reshaped ||= look !== before?.look;
      if (aside !== before?.aside) patch(button, aside && asideOf(view, i, look, { number, label }));
      this.drawn[i] = { description, roles, lit, look, aside };
    }
    if (this.hovered) assign(this.hovered, { title: this.hovered.getAttribute("aria-label") });
    const looks = this.drawn.map(({ look }) => look);
    if (reshaped) this.shapes.draw(looks, view);
  }

  /** @param {Projection} view */
  #place(view) {
    const sizes = (/** @type {Projection | null} */ each) =>
      `${each?.radius} ${each?.weight} ${each?.roomy} ${each?.legible}`;
    if (sizes(view) !== sizes(this.view)) this.drawn = [];
    this.shapes.place(view);
    this.view = view;
    this.element.style.setProperty("--radius", `${view.radius}px`);
    for (const [i, { x, y }] of view.spots.entries()) {
      // A transform would cost each button a layer of its own in every frame.
      this.buttons[i].style.inset = `${y - view.radius}px auto auto ${x - view.radius}px`;
      assign(this.buttons[i], { "data-name": view.graph.names[i] });
    }
  }

  /** Only this vertex has a tooltip, since a new title makes the browser style its button again. @param {Element} button */
  #hover(button) {
    this.hovered?.removeAttribute("title");
    this.hovered = assign(button, { title: button.getAttribute("aria-label") });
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

/** Many vertices share their roles, so what follows from those is worked out once a step. @param {Scene} scene */
function styles(scene) {
  /** @type {Map<string, {roles: string, captions: string, look: Look}>} */
  const known = new Map();
  return (/** @type {string[]} */ list) => {
    const roles = list.join(" ");
    let style = known.get(roles);
    if (!style) {
      const captions = list.map((role) => captionOf(scene, role)).filter(Boolean);
      style = { roles, captions: captions.join(", "), look: lookOf("vertex", list) };
      known.set(roles, style);
    }
    return style;
  };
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
