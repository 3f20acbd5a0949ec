/** Keeps the work in the address bar and in the tab's storage, and gives it to a server that has lost it. */

const STORAGE_KEY = "mintri-viz";

/** @typedef {NonNullable<Window["mintriKept"]> & {linked: boolean, inAddress: boolean, query: string}} Data */

/** @returns {Window["mintriKept"]} */
function stored() {
  try {
    return JSON.parse(sessionStorage.getItem(STORAGE_KEY) ?? "null") ?? undefined;
  } catch {
    return undefined; // storage is switched off, as it may be in a frame
  }
}

/** @param {Data} data @param {boolean} inAddress */
function write({ token, code, example, query }, inAddress) {
  const step = window.mintriStep ?? 0;
  window.mintriKept = { token, code, example, step };
  if (inAddress) history.replaceState(history.state, "", query ? `?${query}&step=${step}` : location.pathname);
  try {
    sessionStorage.setItem(STORAGE_KEY, JSON.stringify(window.mintriKept));
  } catch {
    // Without storage, the address and this page's memory still hold the work.
  }
}

/** Streamlit reconnects to a restarted server, but runs nothing until the user's next click, which would be lost.
 * @param {() => void} wake */
function onReconnecting(wake) {
  const app = document.querySelector("[data-test-connection-state]");
  const watch = new MutationObserver(() => app?.getAttribute("data-test-connection-state") === "CONNECTED" && wake());
  if (app) watch.observe(app, { attributeFilter: ["data-test-connection-state"] });
  return watch;
}

/** @param {Component<Data>} component */
export default function keep({ data, parentElement, setStateValue }) {
  Reflect.get(parentElement, "release")?.();
  // A link comes before what is kept, except at a reload: the address may lag a moment behind.
  const [arrival] = /** @type {PerformanceNavigationTiming[]} */ (performance.getEntriesByType("navigation"));
  const reloaded = data.inAddress && arrival?.type === "reload";
  const kept = window.mintriKept ?? (data.linked && !reloaded ? undefined : stored());
  const waiting = Reflect.get(parentElement, "waiting");
  if (kept?.code && kept.token !== data.token && waiting !== data.token) {
    // This data is a new visit's first, and must not overwrite what is kept.
    Reflect.set(parentElement, "waiting", data.token);
    if (kept.code !== data.code || kept.step !== data.step)
      return void setStateValue("kept", { ...kept, token: data.token });
  }
  let timer = 0;
  const path = location.pathname;
  const now = () => write(data, data.inAddress && location.pathname === path);
  // Browsers refuse an address that changes too often.
  const soon = (/** @type {Event} */ event) => {
    if (/** @type {CustomEvent} */ (event).detail !== data.token) return;
    if (window.mintriKept) window.mintriKept.step = window.mintriStep ?? 0;
    clearTimeout(timer);
    timer = setTimeout(now, 200);
  };
  const watch = onReconnecting(() => setStateValue("kept", { woken: Date.now() }));
  const release = () => {
    watch.disconnect();
    clearTimeout(timer);
    window.removeEventListener("mintri-step", soon);
    window.removeEventListener("pagehide", now);
  };
  Reflect.set(parentElement, "release", release);
  window.addEventListener("mintri-step", soon);
  window.addEventListener("pagehide", now);
  if (window.mintriStep !== undefined || !data.inAddress) now();
  return release;
}
