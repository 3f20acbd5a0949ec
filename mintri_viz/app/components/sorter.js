/** The order as chips, to be sorted by dragging, or by Shift and the arrow keys. */

/** @param {Component<{names: string[], project: string, heard: number}>} component */
export default function sorter({ data, parentElement }) {
  const list = parentElement.querySelector("p") ?? parentElement.appendChild(document.createElement("p"));
  const chips = () => [...list.querySelectorAll("button")];
  const names = () => chips().map((chip) => chip.textContent);
  list.role = "group";
  list.ariaLabel = "The order. Drag a vertex, or press Shift and an arrow key, to move it.";
  // While the user is at it, Python's copy may be older than the chips.
  const busy = Number(list.dataset.sent) > data.heard || !!list.querySelector(".held");
  if (!busy && JSON.stringify(names()) !== JSON.stringify(data.names)) {
    const make = (/** @type {string} */ textContent, /** @type {number} */ i) =>
      Object.assign(
        document.createElement("button"),
        { textContent, tabIndex: i ? -1 : 0 },
        textContent.length > 7 && { title: textContent },
      );
    list.replaceChildren(...data.names.map(make));
  }
  const report = () => {
    list.dataset.sent = String(window.mintriChannel?.send({ kind: "sorted", project: data.project, names: names() }));
  };
  /** @param {HTMLButtonElement} chip */
  const focus = (chip) => {
    for (const other of chips()) other.tabIndex = other === chip ? 0 : -1;
    chip.focus();
  };
  /** The others move around the chip, which so keeps its focus and the pointer.
   * @param {HTMLButtonElement} chip @param {number} to */
  const move = (chip, to) => {
    const others = chips().filter((other) => other !== chip);
    chip.before(...others.slice(0, to));
    chip.after(...others.slice(to));
  };
  list.onpointerdown = ({ target: chip, pointerId }) => {
    if (!(chip instanceof HTMLButtonElement)) return;
    const before = names().join("\n");
    chip.setPointerCapture(pointerId);
    chip.className = "held";
    focus(chip);
    chip.onpointermove = ({ clientX, clientY }) => {
      const over = parentElement.elementFromPoint(clientX, clientY);
      if (over instanceof HTMLButtonElement && over !== chip && list.contains(over)) move(chip, chips().indexOf(over));
    };
    chip.onlostpointercapture = () => {
      Object.assign(chip, { className: "", onpointermove: null });
      if (names().join("\n") !== before) report();
    };
  };
  list.onkeydown = (event) => {
    const chip = /** @type {HTMLButtonElement} */ (event.target);
    const to = chips().indexOf(chip) + ({ ArrowLeft: -1, ArrowUp: -1, ArrowRight: 1, ArrowDown: 1 }[event.key] ?? NaN);
    event.stopPropagation();
    if (!chips()[to]) return;
    event.preventDefault();
    if (!event.shiftKey) return focus(chips()[to]);
    move(chip, to);
    report();
  };
}
