/** A field that finds a vertex by its name. */
import { html, iconButton, refill } from "../../base/dom.js";

const MOST_OFFERED = 8;
let findersMade = 0;

/** The vertices whose names hold this text, whatever its case and accents, the closest first.
 * @param {string[]} names @param {string} text */
export function matching(names, text) {
  const plain = (/** @type {string} */ words) => words.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
  const wanted = plain(text.trim());
  const found = names.flatMap((name, vertex) => {
    const at = wanted ? plain(name).indexOf(wanted) : -1;
    return at < 0 ? [] : [{ vertex, cost: name === text ? -1 : 1000 * Math.sign(at) + name.length }];
  });
  return found.sort((a, b) => a.cost - b.cost).map(({ vertex }) => vertex);
}

export class Finder {
  /** @param {() => string[]} names @param {(vertex: number) => void} found */
  constructor(names, found) {
    const id = `vertex-names-${++findersMade}`;
    const offers = html("datalist", { id });
    const label = "Name of the vertex to find";
    this.field = html("input", { type: "search", list: id, "aria-label": label, placeholder: "Name", hidden: "" });
    this.miss = html("span", { class: "warning", "aria-live": "polite" });
    this.button = iconButton("find", "Find a vertex", "/", () => this.open());
    this.element = html("span", { class: "finder" }, this.miss, this.field, offers, this.button);
    const take = () => {
      const [vertex] = matching(names(), this.field.value);
      if (vertex === undefined) return;
      this.#close();
      found(vertex);
    };
    this.field.addEventListener("input", (event) => {
      const vertices = matching(names(), this.field.value).slice(0, MOST_OFFERED);
      refill(offers, ...vertices.map((vertex) => html("option", { value: names()[vertex] })));
      refill(this.miss, !vertices.length && !!this.field.value.trim() && "No such vertex");
      // A pick from the list is no typing.
      if ((event.inputType ?? "insertReplacementText") === "insertReplacementText") take();
    });
    this.field.addEventListener("keydown", (event) => {
      if (event.key === "Enter") take();
      else if (event.key === "Escape") this.#close();
      else return;
      event.preventDefault();
    });
    this.field.addEventListener("blur", () => this.field.value || this.#hide());
  }

  open() {
    this.element.hidden = this.field.hidden = false;
    this.field.select();
    this.field.focus({ preventScroll: true });
  }

  #hide() {
    this.field.hidden = true;
    refill(this.miss);
  }

  #close() {
    /** @type {HTMLElement | null} */ (this.element.closest(".player"))?.focus({ preventScroll: true });
    this.field.value = "";
    this.#hide();
  }
}
