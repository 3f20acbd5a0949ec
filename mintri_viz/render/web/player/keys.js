/** The player's keys. None reaches the page, where Streamlit would take "r" and "c" for its own. */

/** @param {import("./player.js").Player} player @param {KeyboardEvent} event */
export function handleKey(player, event) {
  event.stopPropagation();
  const target = /** @type {HTMLElement} */ (event.target);
  if (event.defaultPrevented || event.altKey || target.matches("select, input:not([type=range])")) return;
  if (player.editor.active && player.editor.key(event)) return event.preventDefault();
  const scrolls = target.matches(".facts, .sheet") && /^(Page|Home|End| )/.test(event.key);
  if (event.ctrlKey || event.metaKey || scrolls || (event.key === " " && target.matches("button"))) return;
  const { transport, stage } = player;
  const move = (/** @type {number} */ way) => (event.shiftKey ? transport.byIteration(way) : transport.byStep(way));
  /** @type {Record<string, () => void>} */
  const commands = {
    arrowleft: () => move(-1),
    arrowright: () => move(1),
    pageup: () => move(-1),
    pagedown: () => move(1),
    home: () => transport.go(0),
    end: () => transport.go(Infinity),
    " ": () => transport.toggle(),
    "[": () => transport.changeSpeed(-1),
    "]": () => transport.changeSpeed(1),
    "+": () => stage.zoom(1.25),
    "=": () => stage.zoom(1.25),
    "-": () => stage.zoom(0.8),
    0: () => stage.fit(),
    f: () => player.toggleFullScreen(),
    t: () => player.toggleSheet("text"),
    "?": () => player.toggleSheet("keys"),
    escape: () => player.toggleSheet(""),
  };
  const command = commands[event.key.toLowerCase()];
  if (!command) return;
  event.preventDefault();
  command();
}
