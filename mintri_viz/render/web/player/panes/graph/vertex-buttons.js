/** A button over each vertex that shows a text, with those texts. The keyboard and a screen reader reach any other
 * vertex by walking to it, which gives it a button too. */
import { assign, html, svg } from "../../base/dom.js";
import { colour, lookOf } from "../../base/looks.js";
import { arrange, drawPaths, patch } from "../../base/reuse.js";
import { innerSize } from "../../layout/sizes.js";
import { captionOf, rolesOf } from "../../scene.js";
import { ARROWS } from "../pane.js";

/** @typedef {import("../../layout/projection.js").Projection} Projection */

/** Up to this size every vertex has its button, in view or not. */
const ALL_BUTTONED = 60;

export class VertexButtons {
  /** @param {(vertex: number) => void} reveal brings a vertex into view, and draws */
  constructor(reveal) {
    this.reveal = reveal;
    const onkeydown = (/** @type {KeyboardEvent} */ event) => this.#walk(event);
    const group = { class: "layer vertices", role: "group", "aria-label": "Vertices" };
    this.element = html("div", { ...group, onkeydown });
    this.leaders = svg("svg", { class: "layer leaders", "aria-hidden": true });
    /** @type {Map<number, {button: HTMLButtonElement, attributes: Record<string, unknown>, texts: string}>} */
    this.made = new Map();
    /** @type {Projection | null} */
    this.view = null;
    /** @type {Set<number>} */
    this.absent = new Set();
    /** The one vertex at which the Tab key stops. */
    this.stop = 0;
    /** Only the vertex last pointed at has a tooltip, since a new title makes the browser style its button again. */
    this.titled = "";
  }

  /** @param {number} vertex */
  focus(vertex) {
    this.stop = vertex;
    this.reveal(vertex);
    const target = this.made.get(vertex)?.button ?? this.element.closest(".player");
    /** @type {HTMLElement | null} */ (target)?.focus({ preventScroll: true });
  }

  /** @param {Scene} scene @param {Projection} view @param {ReturnType<typeof import("./vertex-labels.js").asidesOf>} asides
   * @param {Set<number>} absent @param {Set<number> | null} undimmed */
  draw(scene, view, { placed, leaders, outside }, absent, undimmed) {
    const { spots, sizes, graph } = view;
    const hadFocus = this.element.matches(":focus-within");
    if (sizes.radius !== this.view?.sizes.radius) this.element.style.setProperty("--radius", `${sizes.radius}px`);
    [this.view, this.absent] = [view, absent];
    this.stop = Math.min(this.stop, spots.length - 1);
    if (this.stop < 0 || absent.has(this.stop)) this.stop = spots.findIndex((_, vertex) => !absent.has(vertex));
    const all = spots.length <= ALL_BUTTONED ? spots.keys() : sizes.inside ? view.visible : [];
    const vertices = [...new Set([...all, ...placed.keys(), this.stop])].filter((vertex) => vertex >= 0);
    this.titled = scene.pointed ?? this.titled;
    const made = new Map();
    for (const vertex of vertices.sort((a, b) => a - b)) {
      const [key, name, { x, y }] = [String(vertex), graph.names[vertex], spots[vertex]];
      const roles = rolesOf(scene, "vertex", key);
      const look = lookOf("vertex", roles);
      const inside = sizes.inside && !outside.has(vertex);
      const found = placed.get(vertex);
      const classes = [
        "vertex",
        found?.aside.needed && !sizes.roomy && spots.length > METRICS.ALL_LABELLED && "tied",
        key === scene.pointed && "pointed",
        found && !found.aside.needed && !scene.marked.vertex.has(key) && !sizes.roomy && "quiet",
        undimmed && !undimmed.has(vertex) && "recedes",
      ];
      const description = describe(scene, key, name, roles);
      const attributes = {
        class: classes.filter(Boolean).join(" "),
        // A transform would cost each button a layer of its own in every frame.
        style: `inset:${y - sizes.radius}px auto auto ${x - sizes.radius}px`,
        tabindex: vertex === this.stop ? 0 : -1,
        hidden: look.opacity ? undefined : "",
        "aria-label": description,
        title: key === this.titled ? description : undefined,
        "data-name": name,
        "data-roles": roles.join(" "),
      };
      const inner = inside
        ? `font-size:${sizes.radius * innerSize([...name].length)}px;color:${colour(look.text)}`
        : "";
      const { aside, centre = { x, y } } = found ?? {};
      const [left, top] = [centre.x - x - (aside?.width ?? 0) / 2, centre.y - y - (aside?.height ?? 0) / 2];
      const style =
        aside && `margin:${top.toFixed(1)}px ${left.toFixed(1)}px;width:${aside.width}px;font-size:${aside.size}px`;
      const texts = [name, inner, style, aside?.lines, aside?.number, aside?.label].join("|");
      const before = this.made.get(vertex);
      const button = before?.button ?? html("button", { type: "button", "data-key": key });
      for (const [attribute, value] of Object.entries(attributes))
        if (value !== before?.attributes[attribute]) assign(button, { [attribute]: value });
      if (texts !== before?.texts)
        patch(
          button,
          inner && html("span", { class: "inner-name", style: inner }, name),
          aside && asideElement(aside, style),
        );
      made.set(vertex, { button, attributes, texts });
    }
    this.made = made;
    arrange(
      this.element,
      [...made.values()].map(({ button }) => button),
    );
    drawPaths(this.leaders, [{ d: leaders.map(([a, b]) => `M${a.x} ${a.y}L${b.x} ${b.y}`).join("") }]);
    if (hadFocus && !this.element.matches(":focus-within")) queueMicrotask(() => this.focus(this.stop));
  }

  /** An arrow key goes to the nearest vertex that way. Comma and full stop follow the graph's order.
   * @param {KeyboardEvent} event */
  #walk(event) {
    const [arrow, spots] = [ARROWS[event.key], this.view?.spots ?? []];
    const present = [...spots.keys()].filter((vertex) => !this.absent.has(vertex));
    const place = present.indexOf(this.stop);
    let next = { ",": present.at(place - 1), ".": present[(place + 1) % present.length] }[event.key];
    if (arrow && !event.shiftKey) {
      let least = Infinity;
      next = this.stop;
      for (const vertex of present) {
        const [dx, dy] = [spots[vertex].x - spots[this.stop].x, spots[vertex].y - spots[this.stop].y];
        const ahead = dx * arrow.x + dy * arrow.y;
        const cost = ahead + 2 * Math.abs(dx * arrow.y - dy * arrow.x);
        if (ahead > 1 && cost < least) [next, least] = [vertex, cost];
      }
    }
    if (next === undefined) return;
    event.preventDefault();
    event.stopPropagation();
    this.focus(next);
  }
}

/** @param {Scene} scene @param {Key} key @param {string} name @param {string[]} roles */
function describe(scene, key, name, roles) {
  let description = name;
  for (const layer of ["number", "label"]) {
    const text = scene.layer(layer).get(key);
    if (text) description += `, ${`${scene.meanings[layer] ?? ""} ${text}`.trim()}`;
  }
  for (const role of roles) if (captionOf(scene, role)) description += `, ${captionOf(scene, role)}`;
  return description;
}

/** @param {import("./vertex-labels.js").Aside} aside @param {string | undefined} style */
function asideElement({ lines, number, label }, style) {
  const name = lines.flatMap((line, i) => (i ? [html("br"), line] : [line]));
  return html(
    "span",
    { class: "aside", style },
    lines.length > 0 && html("span", { class: "outer-name" }, ...name),
    number && html("span", { class: "number" }, number),
    label && html("span", { class: "label" }, label),
  );
}
