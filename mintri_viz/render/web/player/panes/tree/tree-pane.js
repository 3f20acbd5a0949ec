/** The tree of bags. A new bag grows out of the one it came from, and a merged one slides into its heir. */
import { assign, fontSize, html, svg } from "../../base/dom.js";
import { lookOf } from "../../base/looks.js";
import { Motion } from "../../base/motion.js";
import { arrange, drawPaths, patch } from "../../base/reuse.js";
import { boxOf, centreFor, layOutTree, wrapNames } from "../../layout/tree-layout.js";
import { endsOf, rolesOf, sceneOf } from "../../scene.js";
import { Card, lineParts, route, TREE_EM } from "./tree-parts.js";

/** @typedef {import("../../layout/tree-layout.js").Box} Box */

/** Below this share of the normal text size, the view follows the action instead of shrinking further. */
const LEGIBLE = 0.62;
/** The share that it then takes. */
const COMFORTABLE = 0.85;
const MOST_ANIMATED_BAGS = 40;

export class TreeView {
  /** @param {{hover: (bag: Key | null) => void, click: (link: Key) => void}} pointer */
  constructor(pointer) {
    /** The view shifts and scales this as a whole, so that the bags on it need not be built again. */
    this.paper = html("div", { class: "paper", style: `font-size:${TREE_EM}px` });
    this.lines = svg("g");
    const layers = [svg("svg", { class: "layer" }, this.lines), html("div", { class: "layer cards" }, this.paper)];
    this.picture = html("div", { class: "layer", role: "img", "aria-label": "The tree" }, ...layers);
    this.footnote = html("p", { class: "footnote" });
    this.element = html(
      "div",
      { class: "tree", hidden: "" },
      this.picture,
      html("div", { class: "layer notes" }, this.footnote),
    );
    this.scene = sceneOf(() => new Map(), [], "");
    /** @type {string[]} */
    this.names = [];
    /** @type {WeakMap<object, Box>} */
    this.boxes = new WeakMap();
    /** The bags on show, which includes those still sliding away. @type {Layer} */
    this.bags = new Map();
    /** @type {Map<Key, Key>} */
    this.parents = new Map();
    /** @type {Map<Key, Point>} */
    this.places = new Map();
    /** The user's own zoom and shift, on top of the automatic view. */
    this.own = { zoom: 1, x: 0, y: 0 };
    this.size = { width: 0, height: 0, em: 15 };
    /** Whether a click on a tree edge's line counts, and not only on its label. */
    this.clickable = false;
    /** @type {Map<Key, Card>} */
    this.cards = new Map();
    this.motion = new Motion(() => this.#paint());
    this.sizeWatch = new ResizeObserver(() => this.resize());
    this.sizeWatch.observe(this.element);
    this.#listen(pointer);
  }

  /** @param {string[]} names */
  load(names) {
    this.names = names;
    // The labels' italic face is fetched now, so that no step asks the server for anything.
    document.fonts.load(`italic 1em ${getComputedStyle(this.element).fontFamily || "serif"}`).catch(() => {});
    this.cards.clear();
    this.bags = new Map();
    this.motion.now = new Map();
    this.own = { zoom: 1, x: 0, y: 0 };
  }

  resize() {
    this.size = { width: this.element.clientWidth, height: this.element.clientHeight, em: fontSize(this.element) };
    this.draw(this.scene, false, true);
  }

  fit() {
    this.own = { zoom: 1, x: 0, y: 0 };
    this.#paint();
  }

  /** @param {Scene} scene @param {boolean} animated @param {boolean} stepped false if only the pointer has moved */
  draw(scene, animated, stepped) {
    this.scene = scene;
    if (this.element.hidden) return;
    if (!stepped) return this.#paint();
    const [bags, links] = [scene.layer("bag"), scene.layer("link")];
    const measured = (/** @type {Layer} */ layer, /** @type {number} */ lines) =>
      new Map([...layer].map(([key, entry]) => [key, this.#box(entry, lines)]));
    const { places, parents } = layOutTree(measured(bags, 6), measured(links, 2));
    const smooth = animated && bags.size <= MOST_ANIMATED_BAGS;
    const [goals, origins, shown] = [new Map(places), new Map(), new Map(bags)];
    for (const [key, entry] of smooth ? bags : []) {
      if (!this.places.has(key)) origins.set(key, this.motion.now.get(closestBag(entry, this.bags)));
    }
    for (const [key, entry] of smooth ? this.bags : []) {
      const heir = !bags.has(key) && this.places.has(key) && places.get(closestBag(entry, bags));
      if (!heir) continue;
      goals.set(key, heir);
      shown.set(key, entry);
    }
    for (const key of origins.keys()) this.motion.now.delete(key);
    Object.assign(this, { places, parents, bags: shown });
    this.#aim(goals, animated);
    this.motion.to(goals, smooth, origins);
  }

  /** The view moves like a bag: as a centre, and as a scale. @param {Map<Key, Point>} goals
   * @param {boolean} stepwise after a jump, what was in view may be gone */
  #aim(goals, stepwise) {
    const { width, height, em } = this.size;
    let [right, bottom] = [1, 1];
    for (const [key, { x, y }] of this.places) {
      const box = this.#box(this.bags.get(key), 6);
      [right, bottom] = [Math.max(right, x + box.width / 2 + 0.4), Math.max(bottom, y + box.height / 2)];
    }
    const whole = Math.min((width - 14) / right, (height - 24) / bottom, 1.15 * em);
    const scale = whole >= LEGIBLE * em ? whole : COMFORTABLE * em;
    const { bag, link } = this.scene.marked;
    const marked = [...[...link.keys()].flatMap(endsOf).map(String), ...bag.keys()].filter((key) =>
      this.places.has(key),
    );
    const cards = marked.map((key) => ({
      ...this.#box(this.bags.get(key), 6),
      .../** @type {Point} */ (this.places.get(key)),
    }));
    const active = centreFor(cards, width / scale, height / scale);
    const [root = { x: right / 2, y: 0 }] = this.places.values();
    const focus = active ?? ((stepwise && this.motion.now.get("centre")) || root);
    /** @param {number} wanted @param {number} extent @param {number} room */
    const within = (wanted, extent, room) =>
      extent <= room ? extent / 2 : Math.max(room / 2 - 1, Math.min(extent - room / 2 + 1, wanted));
    goals.set("centre", { x: within(focus.x, right, width / scale), y: within(focus.y, bottom, height / scale) });
    goals.set("scale", { x: scale, y: 0 });
    if (active) Object.assign(this.own, { x: 0, y: 0 });
    const more = whole < scale && `${this.places.size} bags. Drag or scroll to see more.`;
    patch(this.footnote, this.places.size ? more : "The tree will grow here.");
  }

  /** @param {[number[], string, string?]} entry @param {number} mostLines */
  #box(entry, mostLines) {
    if (!this.boxes.has(entry)) {
      const lines = wrapNames(
        entry[0].map((vertex) => this.names[vertex]),
        mostLines,
      );
      this.boxes.set(entry, boxOf(lines[0] || entry[2] ? lines.filter(Boolean) : ["∅"], entry[2]));
    }
    return /** @type {Box} */ (this.boxes.get(entry));
  }

  #paint() {
    const { now, moving } = this.motion;
    const centre = now.get("centre") ?? { x: 0, y: 0 };
    const scale = (now.get("scale")?.x ?? 1) * this.own.zoom;
    const [width, height] = [this.size.width / scale, this.size.height / scale];
    const [left, top] = [centre.x + this.own.x - width / 2, centre.y + this.own.y - height / 2];
    const at = (/** @type {Key} */ key) => now.get(key) ?? centre;
    /** @param {Point} a @param {Point} b @param {{width: number, height: number}} size of what stands at each */
    const inView = (a, b, size) =>
      Math.max(a.x, b.x) + size.width / 2 > left &&
      Math.min(a.x, b.x) - size.width / 2 < left + width &&
      Math.max(a.y, b.y) + size.height / 2 > top &&
      Math.min(a.y, b.y) - size.height / 2 < top + height;
    const [lines, cards] = [/** @type {import("./tree-parts.js").Line[]} */ ([]), /** @type {Element[]} */ ([])];
    for (const [key, entry] of this.scene.layer("link")) {
      const [i, j] = endsOf(key).map(String);
      const box = this.#box(entry, 2);
      if (!this.places.has(i) || !this.places.has(j) || !inView(at(i), at(j), box)) continue;
      const { d, spot } = this.#course(this.parents.get(j) === i ? [i, j] : [j, i], box);
      const roles = rolesOf(this.scene, "link", key);
      lines.push({ key, look: lookOf("link", roles), d });
      if (inView(spot, spot, box)) cards.push(this.#card("link", key).show(box, roles, spot));
    }
    for (const [key, entry] of [...this.bags].reverse()) {
      const [box, spot] = [this.#box(entry, 6), at(key)];
      if (!(moving || this.places.has(key)) || !inView(spot, spot, box)) continue;
      cards.push(this.#card("bag", key).show(box, rolesOf(this.scene, "bag", key), spot));
    }
    drawPaths(this.lines, lineParts(lines, this.clickable));
    arrange(this.paper, cards);
    const transform = `translate(${-left * scale}px, ${-top * scale}px) scale(${scale / TREE_EM})`;
    this.paper.style.transform = this.lines.style.transform = transform;
    assign(this.picture, { "data-moving": moving || undefined });
  }

  /** @param {"bag" | "link"} target @param {Key} key a bag's differs from every link's */
  #card(target, key) {
    if (!this.cards.has(key)) this.cards.set(key, new Card(target, key));
    return /** @type {Card} */ (this.cards.get(key));
  }

  /** A tree edge's label sits on its last, upright stretch, where siblings cannot overlap.
   * @param {Key[]} ends the upper one first @param {Box} label */
  #course(ends, label) {
    const [a, b] = ends.map((end) => this.motion.now.get(end) ?? { x: 0, y: 0 });
    const [above, below] = ends.map((end) => this.#box(this.bags.get(end), 6).height / 2);
    const [top, y] = [a.y + above, b.y - below - 0.85 - 0.5 * label.lines.length];
    return { d: route(a, b, top, Math.max(top, y - 0.6 * label.lines.length)), spot: { x: b.x, y } };
  }

  /** @param {{hover: (bag: Key | null) => void, click: (link: Key) => void}} pointer */
  #listen(pointer) {
    /** The picture is redrawn under the pointer, so its part is looked up by place.
     * @param {MouseEvent} event @param {string} name */
    const partAt = (event, name) => {
      const root = /** @type {ShadowRoot} */ (this.element.getRootNode());
      const part = root.elementFromPoint(event.clientX, event.clientY)?.closest(`[data-${name}]`);
      return part?.getAttribute(`data-${name}`) ?? null;
    };
    let [dragged, last] = [0, { x: 0, y: 0 }];
    this.element.addEventListener("pointerdown", (event) => {
      [dragged, last] = [0, { x: event.clientX, y: event.clientY }];
      this.element.setPointerCapture(event.pointerId);
    });
    this.element.addEventListener("pointerup", (event) => {
      const link = partAt(event, "link");
      if (dragged < 6 && link) pointer.click(link);
      else if (dragged < 6) pointer.hover(partAt(event, "bag"));
    });
    this.element.addEventListener("pointermove", (event) => {
      if (!this.element.hasPointerCapture(event.pointerId)) return pointer.hover(partAt(event, "bag"));
      const scale = (this.motion.now.get("scale")?.x ?? 1) * this.own.zoom;
      const [dx, dy] = [event.clientX - last.x, event.clientY - last.y];
      [dragged, last] = [dragged + Math.hypot(dx, dy), { x: event.clientX, y: event.clientY }];
      Object.assign(this.own, { x: this.own.x - dx / scale, y: this.own.y - dy / scale });
      this.#paint();
    });
    // Leaving the graph redraws the bags, and the move that did so is then lost with its target.
    this.element.addEventListener("pointerenter", (event) => pointer.hover(partAt(event, "bag")));
    this.element.addEventListener("pointerleave", (event) => event.pointerType === "touch" || pointer.hover(null));
    this.element.addEventListener("wheel", (event) => {
      event.preventDefault();
      this.own.zoom = Math.max(0.05, Math.min(4, this.own.zoom * (event.deltaY < 0 ? 1.15 : 1 / 1.15)));
      this.#paint();
    });
  }
}

/** The bag that shares most vertices with this one. @param {[number[]]} entry @param {Layer} bags */
function closestBag([vertices], bags) {
  const own = new Set(vertices);
  let [closest, most] = ["", 0];
  for (const [key, [others]] of bags) {
    const shared = others.filter((/** @type {number} */ vertex) => own.has(vertex)).length;
    if (shared > most) [closest, most] = [key, shared];
  }
  return closest;
}
