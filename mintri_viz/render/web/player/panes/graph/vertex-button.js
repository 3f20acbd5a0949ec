/** The button over one vertex, with its texts. Only what has changed is handed to the browser. */
import { html } from "../../base/dom.js";
import { patch } from "../../base/reuse.js";

export class VertexButton {
  /** @param {number} vertex */
  constructor(vertex) {
    this.key = String(vertex);
    this.element = html("button", { type: "button", "data-key": this.key });
    /** @type {Map<string, string | undefined>} */
    this.attributes = new Map();
    this.aside = html("span", { class: "aside" });
    this.shown = { spot: { x: Number.NaN, y: 0 }, place: "", texts: "" };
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

  /** @param {{aside: import("./vertex-labels.js").Aside, centre: Point} | undefined} found */
  showAside(found) {
    const { shown, aside } = this;
    if (!found) {
      if (shown.place) aside.remove();
      shown.place = "";
      return;
    }
    const { x, y, width, height, size, lines, number, label } = found.aside;
    const [left, top] = [Math.round(found.centre.x - x - width / 2), Math.round(found.centre.y - y - height / 2)];
    const [place, texts] = [
      `margin:${top}px ${left}px;width:${width}px;font-size:${size}px`,
      `${lines}|${number}|${label}`,
    ];
    if (place !== shown.place) aside.setAttribute("style", place);
    if (texts !== shown.texts) {
      const name = lines.flatMap((line, i) => (i ? [html("br"), line] : [line]));
      patch(
        aside,
        lines.length > 0 && html("span", { class: "outer-name" }, ...name),
        number && html("span", { class: "number" }, number),
        label && html("span", { class: "label" }, label),
      );
    }
    if (!shown.place) this.element.append(aside);
    Object.assign(shown, { place, texts });
  }
}
