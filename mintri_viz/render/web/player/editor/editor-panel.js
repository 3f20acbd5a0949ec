/** Edit mode's tools, its help, and the badge that says whether the drawing is chordal. */
import { assign, html, iconButton, refill, refillIfChanged, textButton } from "../base/dom.js";
import { withTerms } from "../controls/terms.js";

/** @type {Record<string, string>} */
const TOOL_HELP = {
  Draw: "Click on free space to add a vertex. Drag from one vertex to another, or click both, to connect them.",
  Move: "Drag a vertex to move it. Drag the background to move the whole view.",
  Erase: "Click a vertex or an edge to delete it.",
};

export class EditorPanel {
  /** @param {import("./editor.js").Editor} editor */
  constructor(editor) {
    this.editor = editor;
    this.tool = "Draw";
    this.showsCycle = false;
    this.tools = Object.keys(TOOL_HELP).map((name) => textButton(name, () => this.#take(name)));
    this.undo = iconButton("undo", "Undo", "Ctrl+Z", () => editor.travel(-1));
    this.redo = iconButton("redo", "Redo", "Ctrl+Y", () => editor.travel(1));
    this.rename = textButton("Rename", () => editor.rename(), { title: "F2, or a double click" });
    this.remove = textButton("Delete", () => editor.remove());
    const tools = html("div", { class: "segments", role: "group", "aria-label": "Tool" }, ...this.tools);
    const row = html(
      "div",
      { class: "actions" },
      tools,
      this.undo,
      this.redo,
      textButton("Add vertex", () => editor.addVertex(), { title: "N" }),
      this.rename,
      this.remove,
      textButton("Tidy", () => editor.send("action", { id: "tidy", selected: [] }), {
        title: "Lay the graph out afresh",
      }),
      textButton("Clear", () => editor.sketch.clear()),
    );
    this.help = html("p", { class: "sentence", "aria-live": "polite" });
    this.bar = html("div", { class: "edit-bar", hidden: "" }, this.help, row);
    this.size = html("p");
    this.badge = html("div", { class: "badge", "aria-live": "polite" });
    const tips = html(
      "p",
      { class: "muted" },
      "A double click renames a vertex, or gives an edge a length. Shift and drag moves a vertex.",
    );
    this.element = html(
      "div",
      { class: "panel", hidden: "" },
      html("h2", {}, "Your graph"),
      this.size,
      this.badge,
      tips,
    );
  }

  /** @param {string[] | undefined} cycle empty for a chordal graph, and undefined until Python has answered */
  draw(cycle) {
    const { sketch, selected } = this.editor;
    const [vertices, edges] = [sketch.drawing.vertices.length, sketch.drawing.edges.length];
    this.size.textContent = `${vertices} ${vertices === 1 ? "vertex" : "vertices"}, ${edges} edge${edges === 1 ? "" : "s"}`;
    for (const button of this.tools) assign(button, { "aria-pressed": button.textContent === this.tool });
    this.editor.view.element.dataset.tool = this.tool;
    assign(this.undo, { "aria-disabled": !sketch.past.length });
    assign(this.redo, { "aria-disabled": !sketch.future.length });
    assign(this.remove, { "aria-disabled": !selected });
    assign(this.rename, { "aria-disabled": !selected }).textContent = selected?.includes(",") ? "Length" : "Rename";
    this.help.classList.remove("warning");
    refillIfChanged(this.help, this.tool, () => [TOOL_HELP[this.tool]]);
    assign(this.badge, { "aria-busy": !cycle });
    if (cycle) refillIfChanged(this.badge, [cycle, this.showsCycle], () => this.#verdict(cycle));
  }

  /** @param {string} text */
  warn(text) {
    refillIfChanged(this.help, text, () => []);
    refill(this.help, text);
    this.help.classList.add("warning");
  }

  /** @param {string[]} cycle */
  #verdict(cycle) {
    if (!cycle.length) return [html("b", { class: "holds" }, "✓ ", ...withTerms("Chordal"))];
    const toggle = () => {
      this.showsCycle = !this.showsCycle;
      this.editor.draw();
    };
    return [
      html("b", { class: "fails" }, ...withTerms("✗ Not chordal")),
      textButton("Show a chordless cycle", toggle, { "aria-pressed": this.showsCycle }),
      this.showsCycle && html("p", {}, `${[...cycle, cycle[0]].join("–")} has no chord.`),
    ];
  }

  /** @param {string} tool */
  #take(tool) {
    this.tool = tool;
    this.editor.selected = null;
    this.editor.draw();
  }
}
