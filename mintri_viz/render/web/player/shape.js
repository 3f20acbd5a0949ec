/** How the parts of the player stand in its frame, which `layout.css` reads as `data-shape`. */
import { divider } from "./base/divider.js";

const LEAST_BESIDE = 720;
const LEAST_UNDER = 500;
const LEAST_SIDE = 170;

export class Shape {
  /** @param {HTMLElement} frame @param {HTMLElement} side */
  constructor(frame, side) {
    this.frame = frame;
    /** A maximised pane takes the side column's place too. */
    this.maximised = false;
    this.divider = divider("Resize the side column", "x", (pixels) => {
      const width = Math.max(LEAST_SIDE, Math.min(0.55 * frame.clientWidth, side.offsetWidth - pixels));
      frame.style.setProperty("--side", `${(100 * width) / frame.clientWidth}%`);
      return 1 - width / frame.clientWidth;
    });
    // The shape may change the frame's height, which an observer must not do in the frame that it reports on.
    this.watch = new ResizeObserver(() => requestAnimationFrame(() => this.update()));
    this.watch.observe(frame);
    this.update();
  }

  /** @param {boolean} [maximised] */
  update(maximised = this.maximised) {
    const width = this.frame.offsetWidth || LEAST_BESIDE;
    this.maximised = maximised;
    const shape = width < LEAST_UNDER ? "narrow" : width < LEAST_BESIDE || maximised ? "under" : "beside";
    if (this.frame.dataset.shape !== shape) this.frame.dataset.shape = shape;
  }
}
