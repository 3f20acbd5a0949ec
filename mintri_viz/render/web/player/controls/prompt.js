/** The learner's answer to a prompt, while it is being made. Python judges it. */
import { html, refillIfChanged, textButton } from "../base/dom.js";
import { pairKey } from "../scene.js";
import { withTerms } from "./terms.js";

const SELECTED_ROLES = { vertex: "selected", edge: "selected-edge", link: "selected-link", none: "selected" };

export class Answer {
  /** @param {(action: string, selected: Key[]) => void} send */
  constructor(send) {
    this.send = send;
    /** @type {PromptData | undefined} */
    this.prompt = undefined;
    /** @type {Key[]} */
    this.selected = [];
    /** The first end of a pair that is being clicked. @type {Key | null} */
    this.anchor = null;
    /** Whether the selection has changed since the host was last sent it. */
    this.unsent = false;
    this.panel = html("div", { class: "panel", "aria-live": "polite" });
  }

  /** The host's selection is taken, unless the learner's is newer. @param {PlayerData} data */
  load({ prompt, panel, upToDate }) {
    if (prompt?.id !== this.prompt?.id) [this.anchor, this.unsent] = [null, false];
    if (prompt?.id !== this.prompt?.id || (upToDate && !this.unsent)) this.selected = [...(prompt?.selected ?? [])];
    this.prompt = prompt;
    this.panel.dataset.tone = panel?.tone ?? "";
    refillIfChanged(this.panel, panel, () => {
      if (!panel) return [];
      // Where the panel stands below the drawing, the reason for a verdict may be out of view.
      if (panel.tone) requestAnimationFrame(() => this.panel.scrollIntoView({ block: "nearest" }));
      const groups = panel.groups.map(({ title, actions }) =>
        html("div", { class: "actions" }, title && html("span", {}, title), ...this.buttons(actions)),
      );
      return [html("h2", {}, panel.title), ...panel.lines.map((line) => html("p", {}, ...withTerms(line))), ...groups];
    });
  }

  /** @param {Action[]} actions */
  buttons(actions) {
    return actions.map(({ id, label, primary }) =>
      textButton(label, () => this.send(id, this.selected), {
        class: primary ? "primary" : undefined,
        "data-action": id,
      }),
    );
  }

  /** A pair is given by a click on its edge, or on both its ends.
   * @param {{vertex?: Key | null, edge?: Key | null, link?: Key | null}} hit */
  click({ vertex = null, edge = null, link }) {
    const { prompt, anchor } = this;
    this.anchor = null;
    if (prompt?.target === "vertex" && vertex !== null) this.#toggle(vertex);
    else if (prompt?.target === "link" && link) this.#toggle(link);
    else if (prompt?.target !== "edge") return;
    else if (edge !== null) this.#toggle(edge);
    else if (vertex !== null && anchor === null) this.anchor = vertex;
    else if (vertex !== null && anchor !== null && vertex !== anchor) this.#toggle(pairKey(anchor, vertex));
  }

  /** @param {Key | null} hovered @returns {Mark[]} */
  marks(hovered) {
    if (!this.prompt) return [];
    const { target, marks, previews } = this.prompt;
    /** @type {Mark[]} */
    const firstEnd = this.anchor === null ? [] : [["selected", [this.anchor], "first end: now click the other"]];
    return [
      [SELECTED_ROLES[target], this.selected, ""],
      ...firstEnd,
      ...marks,
      ["missing", previews[hovered ?? ""] ?? [], "fill that this vertex would add"],
    ];
  }

  /** @param {Key} key */
  #toggle(key) {
    if (this.prompt?.select === "one") return this.send("answer", [key]);
    this.selected = this.selected.includes(key)
      ? this.selected.filter((other) => other !== key)
      : [...this.selected, key];
    if (this.prompt?.select === "live") this.send("answer", this.selected);
    else this.unsent = true;
  }
}
