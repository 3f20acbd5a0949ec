/** Dragging, pinching and the wheel, alike in every pane. */

const LEAST_DRAG = 6;

/** @param {HTMLElement} area
 * @param {{movable: () => boolean, pan: (across: number, down: number) => void, zoom: (factor: number, about: Point) => void,
 *   hover: (event: MouseEvent | null) => void, click: (event: MouseEvent) => void}} pane */
export function followGestures(area, pane) {
  /** @type {Map<number, Point>} */
  const held = new Map();
  let [start, dragged] = [{ x: 0, y: 0 }, false];
  area.addEventListener("pointerdown", (event) => {
    if (event.button) return;
    if (event.isPrimary) held.clear();
    [start, dragged] = [pointIn(area, event), held.size > 0];
    held.set(event.pointerId, start);
    /** @type {HTMLElement | null} */ (area.closest(".player"))?.focus({ preventScroll: true });
  });
  // A click leaves the focus on the player, where the arrow keys step. Only Tab moves it into a pane.
  area.addEventListener("mousedown", (event) => event.target instanceof HTMLInputElement || event.preventDefault());
  area.addEventListener("pointermove", (event) => {
    const before = held.get(event.pointerId);
    if (!event.buttons) return pane.hover(event);
    const now = pointIn(area, event);
    dragged ||= Math.hypot(now.x - start.x, now.y - start.y) > LEAST_DRAG;
    if (!before || !dragged || !pane.movable()) return;
    area.setPointerCapture(event.pointerId);
    held.set(event.pointerId, now);
    const other = [...held.values()].find((point) => point !== now);
    if (!other) return pane.pan(now.x - before.x, now.y - before.y);
    const gap = (/** @type {Point} */ { x, y }) => Math.hypot(x - other.x, y - other.y) || 1;
    pane.zoom(gap(now) / gap(before), other);
  });
  for (const type of /** @type {const} */ (["pointerup", "pointercancel"]))
    area.addEventListener(type, (event) => held.delete(event.pointerId));
  area.addEventListener("click", (event) => (dragged && event.detail > 0) || pane.click(event));
  // Leaving one pane redraws the other, and the move that did so is then lost with its target.
  area.addEventListener("pointerenter", (event) => event.buttons || pane.hover(event));
  area.addEventListener("pointerleave", (event) => event.pointerType === "touch" || pane.hover(null));
  area.addEventListener("wheel", (event) => {
    if (!pane.movable()) return;
    event.preventDefault();
    const pixels = Math.max(-120, Math.min(120, event.deltaY * (event.deltaMode ? 40 : event.ctrlKey ? 6 : 1)));
    pane.zoom(Math.exp(-pixels / 700), pointIn(area, event));
  });
}

/** @param {Element} area @param {MouseEvent} event @returns {Point} */
export function pointIn(area, event) {
  const box = area.getBoundingClientRect();
  return { x: event.clientX - box.left, y: event.clientY - box.top };
}
