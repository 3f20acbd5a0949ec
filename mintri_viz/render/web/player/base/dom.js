/** Builds elements. A string child always becomes a text node, so a user's text stays text. */

/** @typedef {Record<string, unknown>} Attributes */
/** @typedef {Node | string | null | undefined | false} Child */

/** @template {Element} T @param {T} element @param {Attributes} attributes @param {Child[]} [children] */
export function assign(element, attributes, children = []) {
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") element.addEventListener(name.slice(2), /** @type {EventListener} */ (value));
    else if (value === undefined || value === null) element.removeAttribute(name);
    else if (element.getAttribute(name) !== String(value)) element.setAttribute(name, String(value));
  }
  for (const child of children) if (child) element.append(child);
  return element;
}

/** @template {keyof HTMLElementTagNameMap} T @param {T} tag @param {Attributes} [attributes] @param {Child[]} children */
export function html(tag, attributes = {}, ...children) {
  return assign(document.createElement(tag), attributes, children);
}

/** @template {keyof SVGElementTagNameMap} T @param {T} tag @param {Attributes} [attributes] @param {Child[]} children */
export function svg(tag, attributes = {}, ...children) {
  return assign(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
}

/** @param {Element} element @param {Child[]} children */
export function refill(element, ...children) {
  element.replaceChildren();
  assign(element, {}, children);
}

/** Chromium lays out the host's whole page when a step changes a text, unless the text stands in a box of a set size
 * that is no item of a flex box or grid. @param {string} name @param {HTMLElement} content that box */
export function walled(name, content) {
  return html("div", { class: name }, content);
}

const ICONS = {
  first: "M6 5v14M18 6l-8 6 8 6",
  back: "M12 6l-7 6 7 6M19 6l-7 6 7 6",
  previous: "M15 6l-7 6 7 6",
  next: "M9 6l7 6-7 6",
  forward: "M5 6l7 6-7 6M12 6l7 6-7 6",
  last: "M18 5v14M6 6l8 6-8 6",
  play: "M8 5v14l11-7z",
  pause: "M8 5v14M16 5v14",
  in: "M12 6v12M6 12h12",
  out: "M6 12h12",
  fit: "M4 6h16v12H4zM12 12h.01",
  full: "M4 9V4h5M15 4h5v5M20 15v5h-5M9 20H4v-5",
  text: "M5 7h14M5 12h14M5 17h8",
  keys: "M9 9a3 3 0 1 1 4.5 2.6c-1 .6-1.5 1.2-1.5 2.4M12 18h.01",
  find: "M11 5a6 6 0 1 0 0 12a6 6 0 0 0 0-12M15.5 15.5L20 20",
  dim: "M12 9a3 3 0 1 0 0 6a3 3 0 0 0 0-6M12 3v2M12 19v2M3 12h2M19 12h2",
  fold: "M7 7l10 10M17 7L7 17",
  maximise: "M14 5h5v5M19 5l-6 6M10 19H5v-5M5 19l6-6",
  open: "M7 10l5 5 5-5",
  undo: "M9 5L4 10l5 5M4 10h10a5 5 0 0 1 0 10h-2",
  redo: "M15 5l5 5-5 5M20 10H10a5 5 0 0 0 0 10h2",
};

/** @param {keyof typeof ICONS} name */
export function icon(name) {
  return svg("svg", { viewBox: "0 0 24 24", class: "icon", "aria-hidden": true }, svg("path", { d: ICONS[name] }));
}

/** @param {keyof typeof ICONS} name @param {string} label @param {string} keys @param {() => void} onclick */
export function iconButton(name, label, keys, onclick) {
  const title = keys ? `${label} (${keys})` : label;
  return html("button", { type: "button", class: "plain", "aria-label": label, title, onclick }, icon(name));
}

/** @param {string} label @param {() => void} onclick @param {Attributes} [attributes] */
export function textButton(label, onclick, attributes = {}) {
  return html("button", { type: "button", onclick, ...attributes }, label);
}

/** Refills `element` unless it already shows this, so that an unchanged part keeps its focus and scroll position.
 * @param {HTMLElement} element @param {unknown} content @param {() => Child[]} build */
export function refillIfChanged(element, content, build) {
  const signature = JSON.stringify(content ?? null);
  if (signatures.get(element) === signature) return;
  signatures.set(element, signature);
  const focused = element.querySelector(":focus");
  refill(element, ...build());
  if (!focused) return;
  const same = [...element.querySelectorAll("button")].find((button) => button.textContent === focused.textContent);
  /** @type {HTMLElement | null} */ (same ?? element.closest(".player"))?.focus({ preventScroll: true });
}

/** @type {WeakMap<Element, string>} */
const signatures = new WeakMap();

/** @param {Element} element */
export function fontSize(element) {
  return Number.parseFloat(getComputedStyle(element).fontSize) || 15;
}

/** A number with its commas. `toLocaleString` is slow enough to show in a step. */
export const counted = new Intl.NumberFormat("en").format;
