/** The top of the Inspect page. Its parts arrive one by one, each as a component of its own, and meet in one state. */
import { element } from "./element.js";
import { Picture } from "./picture.js";

class Overview {
  /** @param {string} id */
  constructor(id) {
    this.id = id;
    /** @type {Picture | undefined} */
    this.picture = undefined;
    /** @type {Map<string, OverviewColouring>} */
    this.colourings = new Map();
    /** @type {Map<string, {witness: OverviewWitness, button: HTMLElement}>} */
    this.witnesses = new Map();
    this.colouring = "by-atom";
    this.witness = "chordal";
  }

  /** @param {OverviewPart} part @returns {HTMLElement | undefined} what stands in its place */
  take({ name, drawing, colouring, line, witness }) {
    if (colouring) this.colourings.set(name, colouring);
    if (drawing) this.picture ??= new Picture(drawing);
    const shown = line ? this.#line(name, line, witness) : drawing && this.picture?.element;
    this.#update();
    return shown;
  }

  /** @param {string} name @param {NonNullable<OverviewPart["line"]>} line @param {OverviewPart["witness"]} witness */
  #line(name, { title, definition, reason }, witness) {
    const heading = element("h2", { title: definition }, title);
    const words = element("p", { title: reason, onclick: () => words.classList.toggle("whole") }, reason);
    if (!witness) return element("div", { className: "verdict" }, heading, words);
    const onclick = () => {
      this.witness = name === this.witness && !this.picture?.canApproach() ? "" : name;
      this.#update();
      this.picture?.approach();
    };
    const button = element("button", { ariaLabel: `Show why, for ${title}`, onclick }, "Show why");
    this.witnesses.set(name, { witness, button });
    return element("div", { className: "verdict" }, heading, words, button);
  }

  #update() {
    const { picture, colourings, witnesses } = this;
    for (const [name, { button }] of witnesses) button.ariaPressed = String(name === this.witness);
    if (!picture) return;
    const buttons = /** @type {HTMLButtonElement[]} */ ([...picture.choices.children]);
    for (const [name, { title }] of colourings) {
      const onclick = () => {
        this.colouring = name;
        this.#update();
      };
      const button = buttons.find((each) => each.name === name) ?? element("button", { name, onclick }, title);
      button.ariaPressed = String(name === this.colouring);
      if (!button.parentNode) picture.choices[name === "by-atom" ? "prepend" : "append"](button);
    }
    picture.show(colourings.get(this.colouring), witnesses.get(this.witness)?.witness);
  }
}

/** @param {Component<OverviewPart>} component */
export default function showPart({ data, parentElement }) {
  if (Reflect.get(window, "mintriOverview")?.id !== data.picture)
    Reflect.set(window, "mintriOverview", new Overview(data.picture));
  const shown = /** @type {Overview} */ (Reflect.get(window, "mintriOverview")).take(data);
  const box =
    parentElement.querySelector(".overview") ?? parentElement.appendChild(element("div", { className: "overview" }));
  if (shown && box.firstChild !== shown) box.replaceChildren(shown);
}
