/** The line between two parts, which is dragged or moved with the arrow keys. */
import { assign, html } from "./dom.js";

/** @param {string} label @param {"x" | "y"} axis
 * @param {(pixels: number) => number} move shifts it, and gives the first part's new share */
export function divider(label, axis, move) {
  const orientation = axis === "x" ? "vertical" : "horizontal";
  const attributes = { role: "separator", tabindex: 0, "aria-orientation": orientation, "aria-valuenow": 50 };
  const element = html("div", { class: "divider", "aria-label": label, title: label, ...attributes });
  const shift = (/** @type {number} */ pixels) => assign(element, { "aria-valuenow": Math.round(100 * move(pixels)) });
  element.addEventListener("pointerdown", (event) => {
    event.preventDefault();
    element.setPointerCapture(event.pointerId);
  });
  element.addEventListener("pointermove", (event) => {
    if (!element.hasPointerCapture(event.pointerId)) return;
    const { x, y, width, height } = element.getBoundingClientRect();
    shift(axis === "x" ? event.clientX - x - width / 2 : event.clientY - y - height / 2);
  });
  element.addEventListener("keydown", (event) => {
    const way = (axis === "x" ? ["ArrowLeft", "ArrowRight"] : ["ArrowUp", "ArrowDown"]).indexOf(event.key);
    if (way < 0) return;
    event.preventDefault();
    shift(way ? 30 : -30);
  });
  return element;
}
