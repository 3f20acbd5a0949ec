/** The player: one cursor, which every panel follows. It knows neither an algorithm nor its host. */

import { assign, html, iconButton, refill, refillIfChanged, textButton, walled } from "./base/dom.js";
import { followTheme } from "./base/theme.js";
import { handleKey, handlePageKey } from "./controls/keys.js";
import { Answer } from "./controls/prompt.js";
import { SidePanel } from "./controls/side-panel.js";
import { showDefinitions, withTerms } from "./controls/terms.js";
import { graphInWords, keysInWords, setInWords } from "./controls/text-form.js";
import { Transport } from "./controls/transport.js";
import { Cursor } from "./cursor.js";
import { Editor } from "./editor/editor.js";
import { Stage } from "./panes/stage.js";
import { pointingAt } from "./pointing.js";
import { endsOf, sceneOf } from "./scene.js";

export class Player {
  /** @param {HTMLElement | ShadowRoot} parent @param {Host} [host] */
  constructor(parent, host = {}) {
    this.host = host;
    /** @type {PlayerData | null} */
    this.data = null;
    /** @type {Cursor | null} */
    this.cursor = null;
    /** @type {import("./pointing.js").Pointed} */
    this.pointed = {};
    this.openSheet = "";
    this.answer = new Answer((id, selected) => this.#act(id, selected));
    this.stage = new Stage({
      point: (at) => this.#point(at),
      click: (hit) => (this.editor.active ? this.editor.click(hit) : this.#click(hit)),
      clickLink: (link) => this.#click({ link }),
      redraw: () => this.#draw("pointer"),
    });
    this.editor = new Editor(this.stage.graph, (kind, message) => host.send?.(kind, message));
    this.transport = new Transport((position) => this.seek(position));
    this.side = new SidePanel(html("div", { class: "panels" }, this.editor.panel.element, this.answer.panel));
    this.modes = html("div", { class: "segments modes", role: "group", "aria-label": "Mode" });
    this.tools = html("div", { class: "actions" });
    this.sheet = html("div", { class: "sheet", hidden: "", tabindex: 0, role: "group", "aria-label": "In words" });
    this.sentence = html("p", { class: "sentence", role: "status" });
    this.actions = html("div", { class: "actions" });
    this.narration = walled("told", html("div", { class: "narration" }, this.sentence, this.actions));
    this.root = html(
      "div",
      { class: "player", tabindex: -1, onkeydown: (/** @type {KeyboardEvent} */ event) => handleKey(this, event) },
      html("div", { class: "toolbar" }, this.modes, this.#viewButtons(), this.tools),
      html("div", { class: "board" }, this.stage.element, this.sheet),
      html("div", { class: "below" }, this.narration, this.transport.element, this.editor.panel.bar),
      this.side.element,
    );
    this.frame = html("div", { class: "frame" }, html("style", {}, STYLE.css), this.root);
    parent.append(this.frame);
    showDefinitions(this.root);
    followTheme(this.frame, (colours) => {
      for (const view of this.stage.views) view.recolour(colours);
    });
    /** @param {KeyboardEvent} event */
    this.pageKey = (event) => this.root.isConnected && handlePageKey(this, event);
    if (host.pageKeys) window.addEventListener("keydown", this.pageKey, true);
  }

  /** @param {PlayerData} data */
  show(data) {
    const before = this.data;
    this.data = data;
    this.root.dataset.mode = data.mode ?? "watch";
    assign(this.root, { "aria-busy": data.upToDate === false || undefined, "data-run": data.runId });
    this.root.classList.toggle("comparing", !!data.second);
    this.#drawToolbar(data.mode);
    if (before?.dialog && !data.dialog) this.#focusTool(before.dialog);
    this.answer.load(data);
    const fresh = data.runId !== before?.runId || data.graphId !== before?.graphId || data.mode !== before?.mode;
    if (fresh) {
      const steps = data.run?.steps ?? [{ line: "", text: data.notice ?? "", iteration: 0 }];
      this.cursor = data.mode === "edit" ? null : new Cursor(steps);
      this.cursor?.seek(data.step ?? 0);
      this.pointed = {};
      this.narration.hidden = !this.cursor;
      this.side.load(data.run);
      this.transport.load(this.cursor);
    }
    this.editor.load(data);
    if (fresh) this.stage.load(data, this.cursor, data.graphId !== before?.graphId || before?.mode === "edit");
    if (!this.cursor)
      this.side.draw(
        sceneOf(() => new Map(), [], ""),
        undefined,
      );
    this.#draw(fresh ? "jump" : "pointer");
    if (fresh) this.transport.setPlaying(!!data.autoplay);
    this.#report();
  }

  /** @param {number} position */
  seek(position) {
    const { cursor } = this;
    if (!cursor) return;
    const from = cursor.position;
    cursor.seek(position);
    if (cursor.position === from) return;
    this.pointed = {};
    this.#draw(Math.abs(cursor.position - from) === 1 ? "step" : "jump");
    this.#report();
  }

  toggleFullScreen() {
    if (document.fullscreenElement) document.exitFullscreen();
    else if (document.fullscreenEnabled) this.frame.requestFullscreen().then(() => this.root.focus());
  }

  /** @param {string} name */
  toggleSheet(name) {
    this.openSheet = name === this.openSheet ? "" : name;
    this.sheet.hidden = !this.openSheet;
    this.#drawSheet();
  }

  destroy() {
    window.removeEventListener("keydown", this.pageKey, true);
    this.transport.setPlaying(false);
    this.stage.destroy();
    this.frame.remove();
  }

  #report() {
    this.host.stepped?.(this.cursor?.position ?? 0, this.data?.prompt?.select === "set" ? this.answer.selected : []);
  }

  /** A dialog that closes gives the focus to the page, since it cannot see into the player. @param {string} id */
  #focusTool(id) {
    const button = [...this.tools.querySelectorAll("button")].find((each) => each.dataset.action === id);
    if (document.activeElement?.matches("body, section")) button?.focus({ preventScroll: true });
  }

  /** The prompt stands at the last step. */
  get #prompt() {
    return this.cursor?.atEnd ? this.data?.prompt : undefined;
  }

  /** @param {"pointer" | "step" | "jump"} cause */
  #draw(cause) {
    const { cursor, data } = this;
    if (!cursor || !data) return;
    const prompt = this.#prompt;
    const turns = new Map(prompt?.numbered ? this.answer.selected.map((key, i) => [key, `#${i + 1}`]) : []);
    const layer = (/** @type {string} */ name) => (name === "number" && prompt?.numbered ? turns : cursor.layer(name));
    const pointing = pointingAt(this.pointed, layer, data.graph.names);
    const marks = prompt ? this.answer.marks(this.pointed.vertex ?? null) : (cursor.step.marks ?? []);
    const scene = sceneOf(layer, [...marks, ...pointing.marks], `${cursor.id} ${cursor.edgeChanges}`);
    this.stage.tree.clickable = prompt?.target === "link";
    this.stage.draw(scene, data.run?.legend ?? {}, cursor.position, cause);
    this.side.draw(scene, cursor.step, this.stage.second);
    this.transport.draw();
    this.root.classList.toggle("asking", !!prompt && prompt.target !== "none");
    const second = this.stage.second?.text;
    const text = pointing.text || (prompt?.text ?? cursor.step.text);
    refillIfChanged(this.sentence, [text, second], () =>
      [text, second].map((each) => each !== undefined && html("span", {}, ...withTerms(each, true))),
    );
    this.sentence.dataset.length = text.length > 330 ? "very-long" : text.length > 210 || second ? "long" : "";
    this.#drawActions(scene);
    this.#drawSheet();
  }

  /** @param {Scene} scene */
  #drawActions(scene) {
    const [prompt, names] = [this.#prompt, this.data?.graph.names ?? []];
    const skip = !prompt && !!this.data?.prompt;
    const replay = !!this.cursor?.step.replay && !!this.host.send && !!this.data?.modes;
    // A tree edge cannot take the focus, so the keyboard gets a list of them.
    const links = prompt?.target === "link" ? [...scene.layer("link").keys()] : [];
    refillIfChanged(this.actions, [prompt?.actions, skip, replay, links, this.answer.selected], () => [
      ...links.map((link) => {
        const bags = endsOf(link).map((end) => setInWords(scene.layer("bag").get(String(end))[0], names));
        const attributes = { class: "keyboard-only", "aria-pressed": this.answer.selected.includes(link) };
        return textButton(bags.join(" – "), () => this.#click({ link }), attributes);
      }),
      ...this.answer.buttons(prompt?.actions ?? []),
      skip && textButton("Skip ahead", () => this.transport.go(Infinity), { title: "End" }),
      replay && textButton("Replay this one", () => this.#act("replay", [])),
    ]);
  }

  #drawSheet() {
    const { graph, scene } = this.stage.graph;
    if (this.openSheet === "keys") refill(this.sheet, ...keysInWords());
    else if (this.openSheet && scene) refill(this.sheet, ...graphInWords(graph, scene));
  }

  /** @param {string | undefined} mode */
  #drawToolbar(mode) {
    const { modes = [], tools = [] } = this.data ?? {};
    /** @param {string} id */
    const enter = (id) => {
      if (id === mode) return;
      this.#drawToolbar(id);
      this.#act(`mode:${id}`, []);
    };
    refillIfChanged(this.modes, [modes, mode], () =>
      modes.map(({ id, label }) => textButton(label, () => enter(id), { "aria-pressed": id === mode })),
    );
    refillIfChanged(this.tools, tools, () => this.answer.buttons(tools));
  }

  #viewButtons() {
    return html(
      "div",
      { class: "view-buttons" },
      iconButton("out", "Zoom out", "−", () => this.stage.zoom(0.8)),
      iconButton("in", "Zoom in", "+", () => this.stage.zoom(1.25)),
      iconButton("fit", "Fit to view", "0", () => this.stage.fit()),
      document.fullscreenEnabled && iconButton("full", "Full screen", "F", () => this.toggleFullScreen()),
      iconButton("text", "The graph as text", "T", () => this.toggleSheet("text")),
      iconButton("keys", "Keys", "?", () => this.toggleSheet("keys")),
    );
  }

  /** @param {import("./pointing.js").Pointed} at */
  #point(at) {
    const wanted = { vertex: at.vertex ?? null, edge: at.edge ?? null, bag: at.bag ?? null };
    if (Object.entries(wanted).every(([name, key]) => key === (Reflect.get(this.pointed, name) ?? null))) return;
    this.pointed = wanted;
    this.#draw("pointer");
  }

  /** A tap points, since a finger cannot hover. @param {{vertex?: Key | null, edge?: Key | null, link?: Key, point?: Point}} hit */
  #click(hit) {
    if (!this.#prompt) return this.#point(hit);
    const drawn = hit.point && !hit.vertex && this.answer.prompt?.target === "edge" ? this.answer.selected : [];
    this.answer.click({ ...hit, edge: (hit.point && this.stage.graph.view.edgeAt(drawn, hit.point)) ?? hit.edge });
    this.#draw("pointer");
    this.#report();
  }

  /** @param {string} id @param {Key[]} selected */
  #act(id, selected) {
    // The host's dialogs open outside the player.
    if (document.fullscreenElement && this.data?.tools?.some((tool) => tool.id === id)) document.exitFullscreen();
    assign(this.root, { "aria-busy": true });
    this.answer.unsent = false;
    this.#report();
    this.host.send?.("action", { id, selected, prompt: this.data?.prompt?.id, step: this.cursor?.position ?? 0 });
  }
}
