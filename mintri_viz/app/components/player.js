/** Joins a lasting Player to Streamlit. */

/** @typedef {Component<{player: PlayerData & {token?: string}, main: boolean, height: string}>} Mount */

/** @type {WeakMap<ShadowRoot, {mount: Mount, player?: InstanceType<typeof Player>}>} */
const mounted = Reflect.get(window, "mintriPlayers") ?? new WeakMap();
Reflect.set(window, "mintriPlayers", mounted);

/** @param {Mount} mount */
export default function showPlayer(mount) {
  const { parentElement: parent, data } = mount;
  const entry = Object.assign(mounted.get(parent) ?? { mount }, { mount });
  mounted.set(parent, entry);
  const show = () => {
    if (!window.mintriPlayer || !parent.isConnected) return;
    entry.player ??= new window.mintriPlayer(parent, hostFor(entry));
    if (data.height) entry.player.frame.style.setProperty("--player-height", data.height);
    entry.player.show(entry.mount.data.player);
  };
  if (window.mintriPlayer) show();
  else window.addEventListener("mintri-player", show, { once: true });
  return () => {
    entry.player?.destroy();
    mounted.delete(parent);
  };
}

/** Streamlit may drop a trigger, so messages go as state: the latest of each kind, numbered.
 * @param {{mount: Mount}} entry @returns {Host} */
function hostFor(entry) {
  /** @type {Record<string, object>} */
  const inbox = {};
  let sent = 0;
  return {
    pageKeys: entry.mount.data.main,
    send(kind, message) {
      sent = Math.max(sent + 1, Date.now());
      inbox[kind] = { ...message, number: sent, token: entry.mount.data.player.token };
      entry.mount.setStateValue("inbox", { ...inbox });
    },
    stepped(step) {
      if (!entry.mount.data.main) return;
      window.mintriStep = step;
      window.dispatchEvent(new CustomEvent("mintri-step", { detail: entry.mount.data.player.token }));
    },
  };
}
