/** The button over one vertex, with its texts. Only what has changed is handed to the browser. */
import { assign, html } from "../../base/dom.js";
import { colour } from "../../base/looks.js";
import { patch } from "../../base/reuse.js";
import { innerSize } from "../../layout/sizes.js";

export class VertexButton {
  /** @param {number} vertex */
  constructor(vertex) {
    this.key = String(vertex);
    this.element = html("button", { type: "button", "data-key": this.key });
    /** @type {Map<string, string | undefined>} */
    this.attributes = new Map();
    /** @type {{inner?: HTMLElement, aside?: HTMLElement}} */
    this.parts = {};
    this.shown = { spot: { x: Number.NaN, y: 0 }, name: "", ink: "", place: "", texts: "" };
  }

  /** @param {string} name @param {string | undefined} value */
  set(name, value) {
    if (value === this.attributes.get(name)) return;
    this.attributes.set(name, value);
    if (value === undefined) this.element.removeAttribute(name);
    else this.element.setAttribute(name, value);
  }

  /** A transform would cost each button a layer of its own in every frame. @param {Point} spot @param {number} radius */
  place(spot, radius) {
    if (spot === this.shown.spot) return;
    this.shown.spot = spot;
    this.set("style", `inset:${spot.y - radius}px auto auto ${spot.x - radius}px`);
  }

  /** @param {string} name @param {string} ink */
  showInside(name, ink) {
    const { shown, parts } = this;
    if (name === shown.name && (ink === shown.ink || !name)) return;
    Object.assign(shown, { name, ink });
    if (!name) return parts.inner?.remove();
    const style = `font-size:calc(${innerSize([...name].length)} * var(--radius));color:${colour(ink)}`;
    parts.inner = assign(parts.inner ?? html("span", { class: "inner-name" }), { style });
    patch(parts.inner, name);
    if (!parts.inner.parentNode) this.element.prepend(parts.inner);
  }

  /** @param {{aside: import("./vertex-labels.js").Aside, centre: Point} | undefined} found */
  showAside(found) {
    const { shown, parts } = this;
    if (!found) {
      if (shown.place) parts.aside?.remove();
      shown.place = "";
      return;
    }
    const { x, y, width, height, size, lines, number, label } = found.aside;
    const [left, top] = [Math.round(found.centre.x - x - width / 2), Math.round(found.centre.y - y - height / 2)];
    const [place, texts] = [
      `margin:${top}px ${left}px;width:${width}px;font-size:${size}px`,
      `${lines}|${number}|${label}`,
    ];
    parts.aside ??= html("span", { class: "aside" });
    if (place !== shown.place) parts.aside.setAttribute("style", place);
    if (texts !== shown.texts) {
      const name = lines.flatMap((line, i) => (i ? [html("br"), line] : [line]));
      patch(
        parts.aside,
        lines.length > 0 && html("span", { class: "outer-name" }, ...name),
        number && html("span", { class: "number" }, number),
        label && html("span", { class: "label" }, label),
      );
    }
    if (!shown.place) this.element.append(parts.aside);
    Object.assign(shown, { place, texts });
  }
}
