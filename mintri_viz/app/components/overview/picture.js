/** The picture of a whole graph: it can be moved and zoomed, and tells of the vertex that is pointed at. */
import { Camera } from "./camera.js";
import { element } from "./element.js";
import { namesOver } from "./names.js";
import { paint, radiusIn } from "./painting.js";

const ZOOM = 1.6;
const MOST_SEEN_WHOLE = 60;
/** @type {Record<string, [number, number]>} */
const PANS = { ArrowLeft: [60, 0], ArrowRight: [-60, 0], ArrowUp: [0, 60], ArrowDown: [0, -60] };

export class Picture {
  /** @param {OverviewDrawing} drawing */
  constructor(drawing) {
    /** @type {import("./painting.js").Painted} */
    this.painted = { drawing };
    this.camera = new Camera(drawing.spots);
    this.frame = 0;
    this.canvas = element("canvas", { tabIndex: 0, role: "img", ariaLabel: "Graph drawing" });
    this.names = element("div", { className: "names" });
    this.tip = element("div", { className: "tip", hidden: true });
    this.choices = element("div", { className: "choices", role: "group", ariaLabel: "Colour by" });
    this.caption = element("figcaption", {});
    /** @param {string} sign @param {string} ariaLabel @param {() => void} act */
    const button = (sign, ariaLabel, act) =>
      element("button", { ariaLabel, title: ariaLabel, onclick: () => this.#moved(act) }, sign);
    const zoom = element(
      "div",
      { className: "choices" },
      button("−", "Zoom out", () => this.camera.zoom(1 / ZOOM)),
      button("+", "Zoom in", () => this.camera.zoom(ZOOM)),
      button("Fit", "Fit to view", () => this.camera.fit(this.camera.all)),
    );
    this.stage = element("div", { className: "stage" }, this.canvas, this.names, this.tip);
    const bar = element("div", { className: "bar" }, this.choices, this.caption, zoom);
    this.element = element("figure", {}, bar, this.stage);
    this.#listen();
    new ResizeObserver(() => this.redraw()).observe(this.stage);
  }

  /** @param {OverviewColouring | undefined} colouring @param {OverviewWitness | undefined} witness */
  show(colouring, witness) {
    Object.assign(this.painted, { colouring, witness });
    this.redraw();
  }

  /** Whether the witness is a cycle in a graph that is too large to name, and has not been brought close. */
  canApproach() {
    const [{ witness }, { camera }] = [this.painted, this];
    return !!witness?.edges.length && camera.all.length > MOST_SEEN_WHOLE && camera.held !== witness.vertices;
  }

  approach() {
    this.camera.fit((this.canApproach() && this.painted.witness?.vertices) || this.camera.all);
  }

  redraw() {
    cancelAnimationFrame(this.frame);
    this.frame = requestAnimationFrame(() => this.#draw());
  }

  #draw() {
    const { canvas, camera, painted, stage } = this;
    const pen = canvas.getContext("2d");
    if (!pen || !stage.clientWidth) return;
    camera.resize(stage.clientWidth, stage.clientHeight);
    [canvas.width, canvas.height] = [camera.width, camera.height].map((pixels) => pixels * devicePixelRatio);
    pen.scale(devicePixelRatio, devicePixelRatio);
    paint(pen, camera, painted, (css) => {
      canvas.style.color = css;
      return getComputedStyle(canvas).color;
    });
    const { placed, numbersHidden } = namesOver(camera, painted);
    this.names.replaceChildren(...placed);
    const words = [painted.witness?.caption, numbersHidden && "Zoom in to read the numbers.", painted.drawing.note];
    this.caption.replaceChildren(...keyOf(painted.colouring), element("span", {}, words.filter(Boolean).join(" ")));
    canvas.dataset.colouring = painted.colouring?.title ?? "";
  }

  /** @param {() => void} move */
  #moved(move) {
    move();
    this.tip.hidden = true;
    this.redraw();
  }

  #listen() {
    const { canvas, camera } = this;
    let last = [0, 0];
    canvas.onpointerdown = (event) => {
      last = [event.clientX, event.clientY];
      canvas.setPointerCapture(event.pointerId);
      this.#point(event);
    };
    canvas.onpointermove = (event) => {
      if (!canvas.hasPointerCapture(event.pointerId)) return this.#point(event);
      this.#moved(() => camera.pan(event.clientX - last[0], event.clientY - last[1]));
      last = [event.clientX, event.clientY];
    };
    canvas.onmouseleave = () => Object.assign(this.tip, { hidden: true });
    canvas.ondblclick = ({ offsetX, offsetY }) => this.#moved(() => camera.zoom(ZOOM ** 2, offsetX, offsetY));
    // The wheel scrolls the page until the picture has been clicked. A pinch comes with the Ctrl key.
    canvas.onwheel = (event) => {
      if (!event.ctrlKey && !canvas.matches(":focus")) return;
      event.preventDefault();
      this.#moved(() =>
        camera.zoom(ZOOM ** Math.max(-1, Math.min(1, -event.deltaY / 100)), event.offsetX, event.offsetY),
      );
    };
    canvas.onkeydown = (event) => {
      const zoom = { "+": ZOOM, "=": ZOOM, "-": 1 / ZOOM }[event.key];
      if (event.ctrlKey || event.metaKey || !(zoom || PANS[event.key] || event.key === "0")) return;
      event.preventDefault();
      if (event.key === "0") this.#moved(() => camera.fit(camera.all));
      else this.#moved(() => (zoom ? camera.zoom(zoom) : camera.pan(...PANS[event.key])));
    };
  }

  /** @param {PointerEvent} event */
  #point({ offsetX, offsetY }) {
    const { camera, tip, painted } = this;
    const vertex = camera.nearest(offsetX, offsetY, radiusIn(camera) + 6);
    tip.hidden = vertex === null;
    if (vertex === null) return;
    tip.textContent = [painted.drawing.names[vertex], painted.colouring?.facts[vertex]].filter(Boolean).join(": ");
    const [x, y] = camera.at(vertex);
    tip.style.left = `${Math.max(0, Math.min(x + 12, camera.width - tip.offsetWidth))}px`;
    tip.style.top = `${Math.min(y + 12, camera.height - tip.offsetHeight)}px`;
  }
}

/** @param {OverviewColouring | undefined} colouring */
function keyOf(colouring) {
  if (!colouring) return [];
  const { key, ramp, squares, shades } = colouring;
  const swatch = (/** @type {string} */ background, className = "") => {
    const sample = element("i", { className });
    sample.style.background = background;
    return sample;
  };
  const colours = key.map(([name]) => `var(--${name})`);
  if (ramp)
    return [
      element("span", {}, key[0][1], swatch(`linear-gradient(90deg, ${colours})`, "ramp"), key[key.length - 1][1]),
    ];
  const entries = [element("span", {})];
  for (const [i, [, meaning]] of key.entries()) {
    if (!meaning && !shades.includes(i)) continue;
    entries[entries.length - 1].append(swatch(colours[i], i === shades[squares[0]] ? "square" : ""), meaning);
    if (meaning) entries.push(element("span", {}));
  }
  return entries.slice(0, -1);
}
