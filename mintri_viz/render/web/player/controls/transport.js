/** The controls that move the cursor: buttons, timeline, speed, and playing. */
import { assign, html, icon, iconButton, refill, svg, walled } from "../base/dom.js";

/** @typedef {import("../cursor.js").Cursor} Cursor */

const SPEEDS = [0.5, 1, 2, 4, 16];
const MOST_TICKS = 120;

export class Transport {
  /** @param {(position: number) => void} seek */
  constructor(seek) {
    this.seek = seek;
    /** @type {Cursor | null} */
    this.cursor = null;
    this.timer = 0;
    this.playing = false;
    this.play = html("button", { type: "button", class: "primary play", title: "Space", onclick: () => this.toggle() });
    this.before = [
      iconButton("first", "First step", "Home", () => this.go(0)),
      iconButton("back", "Previous iteration", "Shift+←", () => this.byIteration(-1)),
      iconButton("previous", "Previous step", "←", () => this.byStep(-1)),
    ];
    this.after = [
      iconButton("next", "Next step", "→", () => this.byStep(1)),
      iconButton("forward", "Next iteration", "Shift+→", () => this.byIteration(1)),
      iconButton("last", "Last step", "End", () => this.go(Infinity)),
    ];
    const oninput = () => this.go(this.slider.valueAsNumber);
    this.slider = html("input", { type: "range", min: 0, "aria-label": "Step", oninput });
    this.ticks = svg("svg", { class: "ticks", "aria-hidden": true });
    this.count = html("div", { class: "count" });
    const speeds = SPEEDS.map((value) => html("option", { value }, `${value}×`));
    this.speed = html(
      "select",
      { "aria-label": "Speed", title: "Speed ([ and ])", onchange: () => this.#wait() },
      ...speeds,
    );
    this.speed.value = "1";
    const buttons = html("div", { class: "buttons" }, ...this.before, this.play, ...this.after);
    const timeline = html("div", { class: "timeline" }, this.slider, this.ticks);
    this.element = html("div", { class: "transport" }, buttons, timeline, walled("counted", this.count), this.speed);
    this.setPlaying(false);
  }

  /** @param {Cursor | null} cursor */
  load(cursor) {
    this.setPlaying(false);
    this.cursor = cursor;
    const last = (cursor?.steps.length ?? 1) - 1;
    this.element.hidden = !last;
    this.slider.max = String(last);
    this.count.style.setProperty("--digits", String(2 * String(last).length));
    const stops = cursor && last ? cursor.stops : [];
    const ticks = stops
      .filter((_, i) => i % Math.ceil(stops.length / MOST_TICKS) === 0)
      .map((i) => `${(100 * i) / last}%`);
    refill(this.ticks, ...ticks.map((x) => svg("line", { x1: x, x2: x, y2: "100%" })));
  }

  draw() {
    if (!this.cursor) return;
    const { position, steps, atEnd } = this.cursor;
    this.slider.value = String(position);
    this.count.textContent = `${position} / ${steps.length - 1}`;
    for (const button of this.before) assign(button, { "aria-disabled": position === 0 });
    for (const button of this.after) assign(button, { "aria-disabled": atEnd });
  }

  /** @param {number} position */
  go(position) {
    this.setPlaying(false);
    this.seek(position);
  }

  /** @param {number} direction */
  byStep(direction) {
    this.go((this.cursor?.position ?? 0) + direction);
  }

  /** @param {number} direction */
  byIteration(direction) {
    this.go(this.cursor?.stop(direction) ?? 0);
  }

  /** @param {number} direction */
  changeSpeed(direction) {
    this.speed.selectedIndex = Math.max(0, Math.min(SPEEDS.length - 1, this.speed.selectedIndex + direction));
    this.#wait();
  }

  toggle() {
    if (!this.playing && this.cursor) this.seek(this.cursor.atEnd ? 0 : this.cursor.position + 1);
    this.setPlaying(!this.playing);
  }

  /** @param {boolean} playing */
  setPlaying(playing) {
    const wanted = playing && !!this.cursor && !this.cursor.atEnd;
    if (wanted !== this.playing || !this.play.firstChild)
      refill(this.play, icon(wanted ? "pause" : "play"), wanted ? "Pause" : "Play");
    this.playing = wanted;
    this.#wait();
  }

  /** A step stays for as long as its sentence takes to read. */
  #wait() {
    clearTimeout(this.timer);
    const { cursor } = this;
    if (!this.playing || !cursor) return;
    const advance = () => {
      this.seek(cursor.position + 1);
      this.setPlaying(this.element.isConnected);
    };
    this.timer = setTimeout(advance, (600 + 22 * Math.min(220, cursor.step.text.length)) / Number(this.speed.value));
  }
}
