/** Keeps the work in the address bar and in the tab's storage, and gives it to a server that has lost it. */

const STORAGE_KEY = "mintri-viz";

/** @typedef {{token: string, linked: boolean, inAddress: boolean, code: string, query: string, example: string}} Data */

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

/** @param {Component<Data>} component */
export default function keep({ data, parentElement, setStateValue }) {
  Reflect.get(parentElement, "release")?.();
  const kept = window.mintriKept ?? (data.linked ? undefined : stored());
  const waiting = Reflect.get(parentElement, "waiting");
  if (kept?.code && kept.token !== data.token && waiting !== data.token) {
    // This data is a new visit's first, and must not overwrite what is kept.
    Reflect.set(parentElement, "waiting", data.token);
    if (kept.code !== data.code || kept.step) return void setStateValue("kept", { ...kept, token: data.token });
  }
  let timer = 0;
  const path = location.pathname;
  const now = () => write(data, data.inAddress && location.pathname === path);
  // Browsers refuse an address that changes too often.
  const soon = () => {
    if (window.mintriKept) window.mintriKept.step = window.mintriStep ?? 0;
    clearTimeout(timer);
    timer = setTimeout(now, 200);
  };
  const release = () => {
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
