/** Follows the page: Streamlit's background colour where there is one, and otherwise the system's preference. */
import { html } from "./dom.js";

/** @param {HTMLElement} root @param {(colours: Record<string, string>) => void} changed */
export function followTheme(root, changed) {
  // A change of an inherited variable raises no event, but the end of a transition does.
  const probe = html("span", { class: "probe", ontransitionend: () => apply() });
  const apply = () => {
    const [red, green, blue] = (getComputedStyle(probe).color.match(/[\d.]+/g) ?? [255, 255, 255]).map(Number);
    const name = 0.3 * red + 0.6 * green + 0.1 * blue < 128 ? "dark" : "light";
    if (root.dataset.theme === name) return;
    root.dataset.theme = name;
    root.style.colorScheme = name;
    for (const [token, value] of Object.entries(STYLE.themes[name])) root.style.setProperty(`--${token}`, value);
    changed(STYLE.themes[name]);
  };
  root.append(probe);
  apply();
}
