/** Joins a lasting Player to Streamlit. */

/** Where a page's main player stands in the session. Without a `view`, its step is not kept.
 * @typedef {{project: string, mode: string, view: string, heard: number}} Place */
/** @typedef {Component<{player: PlayerData, place: Place | null, height: string}>} Mount */
/** @typedef {{mount: Mount, sent: number, look?: Sent, player?: InstanceType<typeof Player>}} Entry */

/** @type {WeakMap<ShadowRoot, Entry>} */
const mounted = Reflect.get(window, "mintriPlayers") ?? new WeakMap();
Reflect.set(window, "mintriPlayers", mounted);

/** @param {Mount} mount */
export default function showPlayer(mount) {
  const parent = mount.parentElement;
  /** @type {Entry} */
  const entry = Object.assign(mounted.get(parent) ?? { sent: 0 }, { mount });
  mounted.set(parent, entry);
  const show = () => {
    if (!window.mintriPlayer || !parent.isConnected) return;
    const { player, place, height } = entry.mount.data;
    entry.player ??= new window.mintriPlayer(parent, place ? hostFor(entry) : {});
    if (height) entry.player.frame.style.setProperty("--player-height", height);
    entry.player.show({ ...player, upToDate: !place || place.heard >= entry.sent });
  };
  if (window.mintriPlayer) show();
  else window.addEventListener("mintri-player", show, { once: true });
  // Streamlit also calls this when new data overtakes the data that it was about to show.
  return () =>
    setTimeout(() => {
      if (parent.isConnected || !mounted.delete(parent)) return;
      entry.player?.destroy();
      if (entry.look && window.mintriChannel?.look === entry.look) window.mintriChannel.looked(null, false);
    });
}

/** @param {Entry} entry @returns {Host} */
function hostFor(entry) {
  return {
    pageKeys: true,
    send(kind, message) {
      const { id, selected, graphId, ...drawing } = /** @type {Record<string, unknown>} */ (message);
      const move = { kind: "move", view: entry.mount.data.place?.view, action: id, selected };
      entry.sent = window.mintriChannel?.send(kind === "drawing" ? { kind, drawing: graphId, ...drawing } : move) ?? 0;
    },
    fetch(step) {
      const { project, mode, view } = entry.mount.data.place ?? {};
      entry.sent = window.mintriChannel?.send({ kind: "looked", project, mode, view, step }) ?? 0;
    },
    stepped(step, ticks) {
      const { player, place } = entry.mount.data;
      if (!place?.view) return window.mintriChannel?.looked(null, false);
      const given = player.prompt?.select === "set" ? player.prompt.selected : [];
      const isNews = step !== player.step || ticks.join(" ") !== given.join(" ");
      const { project, mode, view } = place;
      entry.look = { kind: "looked", project, mode, view, step, ticks };
      window.mintriChannel?.looked(entry.look, isNews);
    },
  };
}
