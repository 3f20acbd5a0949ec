/** The tree of bags. A new bag grows out of the one it came from, and a merged one slides into its heir. */
import { assign, counted, html, svg } from "../../base/dom.js";
import { lookOf } from "../../base/looks.js";
import { Motion } from "../../base/motion.js";
import { arrange, drawPaths } from "../../base/reuse.js";
import { courseOf } from "../../layout/tree-layout.js";
import { NO_SCENE, rolesOf } from "../../scene.js";
import { pointIn } from "../gestures.js";
import { Pane } from "../pane.js";
import { Overview, wishesOf } from "./overview.js";
import { Tree } from "./tree.js";
import { Card, ClosedBag, lineParts, route, TREE_EM } from "./tree-parts.js";

/** @typedef {import("./overview.js").Part} Part */

/** The size of the text in a bag that opens in an overview, in ems. */
const OPENED = 0.72;
const MOST_ANIMATED_BAGS = 40;
/** Up to this many bags stay whole in view, and the view of more follows the step. */
const MOST_UNFOLLOWED = 150;

export class TreePane extends Pane {
  /** @param {import("../pane.js").Pointer} pointer */
  constructor(pointer) {
    super({ name: "tree", title: "Tree drawing", noun: "tree", place: "beside", evening: true }, pointer);
    /** This is scaled as a whole, so that the bags on it need not be built again. */
    this.paper = html("div", { class: "paper", style: `font-size:${TREE_EM}px` });
    this.lines = svg("svg", { class: "layer", "aria-hidden": true });
    this.markedLines = svg("svg", { class: "layer", "aria-hidden": true });
    this.marks = svg("svg", { class: "layer", "aria-hidden": true });
    this.area.append(this.lines, this.markedLines, this.marks, html("div", { class: "layer cards" }, this.paper));
    const label = "Bags. Comma and full stop go through them, and Enter picks one.";
    assign(this.area, { tabindex: 0, role: "group", "aria-label": label });
    this.area.addEventListener("keydown", (event) => this.#walk(event));
    this.tree = new Tree(NO_SCENE, []);
    /** The tree as it was last painted. */
    this.before = this.tree;
    /** @type {Overview | null} */
    this.overview = null;
    /** What the step would have open, and all that `overview` was made from. @type {{wishes: Key[], inputs: string}} */
    this.basis = { wishes: [], inputs: "" };
    /** The bags that are sliding away. @type {Map<Key, import("../../layout/tree-layout.js").Box>} */
    this.leaving = new Map();
    /** @type {Map<Key, Card>} */
    this.cards = new Map();
    /** @type {Map<Key, ClosedBag>} */
    this.closed = new Map();
    /** The bag that the keys have reached. */
    this.stop = "";
    this.motion = new Motion(() => this.#paintOpen());
  }

  /** @param {RunOutline} outline @param {PromptData} [prompt] */
  isWanted(outline, prompt) {
    return outline.uses("bag") || prompt?.target === "link";
  }

  /** @param {GraphData} graph @param {RunOutline | null} outline */
  load(graph, outline) {
    super.load(graph, outline);
    // The labels' italic face is fetched now, so that no step asks the server for anything.
    document.fonts.load(`italic 1em ${this.ruler.family}`).catch(() => {});
    this.cards.clear();
    this.closed.clear();
    this.motion.stop();
    this.viewport.mode = "following";
  }

  /** @param {boolean} resized */
  measure(resized) {
    const { viewport, em, scene } = this;
    if (resized) this.cards.clear();
    if (Tree.versionOf(scene) !== this.tree.version) this.tree = new Tree(scene, this.graph.names);
    const bounds = { left: 0, top: 0, right: this.tree.extent.width || 1, bottom: this.tree.extent.height || 1 };
    const open = viewport.fitting(bounds, { x: 4, y: 8 });
    const scale = Math.min(open.x, open.y, 1.15 * em);
    if (scale >= METRICS.LEAST_TEXT * em) return viewport.frame(bounds, { x: 4, y: 8 }, { x: scale, y: scale });
    const margin = { x: 13, y: 13 };
    const { x, y } = viewport.fitting(bounds, margin);
    viewport.frame(bounds, margin, { x: Math.min(x, OPENED * em), y: Math.min(y, OPENED * em) });
  }

  /** Where neighbouring marks stand clear of each other. */
  get comfortable() {
    return 0.2 * this.em;
  }

  get isLarge() {
    return this.tree.places.size > MOST_UNFOLLOWED && super.isLarge;
  }

  action() {
    return this.tree.touchedBy(this.scene).map((key) => /** @type {Point} */ (this.tree.places.get(key)));
  }

  /** The bag nearest to the middle of the view. */
  zoomCentre() {
    const { viewport } = this;
    const gap = (/** @type {Point} */ { x, y }) =>
      Math.hypot(x - viewport.size.width / 2, y - viewport.size.height / 2);
    const spots = [...this.tree.places.values()].map((place) => viewport.toScreen(place));
    return super.zoomCentre() ?? spots.sort((a, b) => gap(a) - gap(b))[0];
  }

  /** @param {Cause} cause */
  paint(cause) {
    const { tree, viewport, before } = this;
    const open = viewport.level >= METRICS.LEAST_TEXT * this.em;
    const count = `${counted(tree.places.size)} bags.`;
    if (!tree.places.size) this.note("The tree will grow here.");
    else this.note(!(open && viewport.showsWhole) && count, !open && "Zoom in to see more.");
    this.before = tree;
    if (!open) return this.#paintOverview(cause);
    const smooth = (cause === "step" || cause === "settle") && !this.overview && tree.places.size <= MOST_ANIMATED_BAGS;
    this.overview = null;
    if (cause === "pointer" && this.motion.now.size) return this.#paintOpen();
    const goals = new Map([...tree.places].map(([key, place]) => [key, viewport.toScreen(place)]));
    const origins = new Map();
    this.leaving = new Map();
    for (const [key, [vertices]] of smooth ? tree.entries : [])
      if (!before.places.has(key)) origins.set(key, this.motion.now.get(before.closestTo(vertices)));
    for (const [key, box] of smooth ? before.bags : []) {
      const heir = !tree.places.has(key) && goals.get(tree.closestTo(before.entries.get(key)?.[0] ?? []));
      if (!heir) continue;
      goals.set(key, heir);
      this.leaving.set(key, box);
    }
    for (const key of origins.keys()) this.motion.now.delete(key);
    this.motion.to(goals.set("scale", viewport.scale), smooth, origins);
  }

  /** The picture is redrawn under the pointer, so its part is looked up by place. @param {MouseEvent} event */
  hit(event) {
    const root = /** @type {ShadowRoot} */ (this.element.getRootNode());
    const part = root.elementFromPoint(event.clientX, event.clientY);
    const [bag, link] = ["data-bag", "data-link"].map((name) => part?.closest(`[${name}]`)?.getAttribute(name));
    return { bag: bag ?? (link ? null : this.overview?.bagAt(pointIn(this.area, event))), link };
  }

  destroy() {
    super.destroy();
    this.motion.stop();
  }

  /** The tree makes no way under the pointer, or while steps are skimmed. @param {Cause} cause */
  #paintOverview(cause) {
    const { tree, viewport, scene } = this;
    const wishes = cause === "pointer" ? this.basis.wishes : this.skimming ? [] : wishesOf(tree, scene);
    const inputs = [tree.version, viewport.signature, this.em, ...wishes].join(" ");
    const kept = inputs === this.basis.inputs && this.overview;
    const overview = kept || new Overview(tree, viewport, wishes, OPENED * this.em);
    this.basis = { wishes, inputs };
    const line = (/** @type {Key} */ key, /** @type {string[]} */ roles) => ({
      key,
      look: lookOf("link", roles),
      d: overview.courses.get(key) ?? "",
    });
    this.overview = overview;
    this.motion.stop();
    const clickable = scene.asking === "link";
    if (!kept) {
      const lasting = [...overview.courses.keys()].map((key) =>
        line(key, [scene.layer("link").get(key)[1]].filter(Boolean)),
      );
      drawPaths(this.lines, [...lineParts(lasting, overview.weight, false), ...overview.dots]);
    }
    const { parts, marks, pins } = overview.partsOf(scene, viewport.mode === "own");
    const marked = [...(clickable ? overview.courses : scene.marked.link).keys()];
    const lines = marked.map((key) => line(key, rolesOf(scene, "link", key)));
    drawPaths(this.markedLines, [...lineParts(lines, overview.weight, clickable), ...pins]);
    const elements = marks.map(({ key, at, diameter }) => {
      const bag = this.closed.get(key) ?? new ClosedBag(key);
      this.closed.set(key, bag);
      return bag.show(at, diameter, rolesOf(scene, "bag", key));
    });
    arrange(this.marks, elements);
    this.#showCards(parts, OPENED * this.em);
  }

  #paintOpen() {
    const { tree, scene, viewport, motion } = this;
    const scale = motion.now.get("scale") ?? viewport.scale;
    const [size, { width, height }] = [Math.min(scale.x, scale.y), viewport.size];
    const at = (/** @type {Key} */ key) => motion.now.get(key) ?? { x: 0, y: 0 };
    /** @param {Point} a @param {Point} b @param {Size} box of what stands at each */
    const inView = (a, b, box) =>
      Math.max(a.x, b.x) + (size * box.width) / 2 > 0 &&
      Math.min(a.x, b.x) - (size * box.width) / 2 < width &&
      Math.max(a.y, b.y) + (size * box.height) / 2 > 0 &&
      Math.min(a.y, b.y) - (size * box.height) / 2 < height;
    const lines = [];
    const parts = /** @type {Part[]} */ ([]);
    for (const [key, { upper, lower, label }] of tree.links) {
      const [a, b] = [at(upper), at(lower)];
      if (!inView(a, b, label)) continue;
      const [above, below] = [upper, lower].map((end) => (tree.bags.get(end)?.height ?? 0) / 2);
      const { start, knee, middle } = courseOf(a.y / size + above, b.y / size - below, label);
      lines.push({ key, look: lookOf("link", rolesOf(scene, "link", key)), d: route(a, b, start * size, knee * size) });
      const spot = { x: b.x, y: middle * size };
      if (inView(spot, spot, label)) parts.push({ target: "link", key, at: spot, form: label });
    }
    for (const [key, form] of [...tree.bags, ...(motion.moving ? this.leaving : [])].reverse())
      if (inView(at(key), at(key), form)) parts.push({ target: "bag", key, at: at(key), form });
    drawPaths(this.lines, lineParts(lines, size / 15, scene.asking === "link"));
    drawPaths(this.markedLines, []);
    arrange(this.marks, []);
    this.#showCards(parts, size);
  }

  /** @param {Part[]} parts @param {number} size of their text */
  #showCards(parts, size) {
    const elements = parts.map(({ target, key, at, form }) => {
      // A bag's key differs from every link's.
      const card = this.cards.get(key) ?? new Card(target, key, this.ruler);
      this.cards.set(key, card);
      const centre = { x: at.x / size, y: at.y / size };
      return card.show(form, rolesOf(this.scene, target, key), centre);
    });
    arrange(this.paper, elements);
    this.paper.style.transform = `scale(${size / TREE_EM})`;
    assign(this.area, { "data-moving": this.motion.moving || undefined });
  }

  /** @param {KeyboardEvent} event */
  #walk(event) {
    const keys = [...this.tree.places.keys()];
    const place = keys.indexOf(this.stop);
    const next = { ",": keys.at(Math.max(0, place) - 1), ".": keys[(place + 1) % keys.length] }[event.key];
    if (event.key === "Enter" && place >= 0) this.pointer.click({ bag: this.stop });
    else if (next) {
      this.stop = next;
      this.reveal(/** @type {Point} */ (this.tree.places.get(next)));
      this.pointer.hover({ bag: next });
    } else return;
    event.preventDefault();
  }
}
