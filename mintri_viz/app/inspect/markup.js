/** Markup that Python has built and escaped. A click on a button with `data-choice` is sent as `choice`. */

/** @param {Component<string>} component */
export default function markup({ data, parentElement, setStateValue }) {
  let box = /** @type {HTMLElement | null} */ (parentElement.querySelector(".markup"));
  box ??= parentElement.appendChild(Object.assign(document.createElement("div"), { className: "markup" }));
  box.innerHTML = data;
  box.onclick = ({ target }) => {
    const value = /** @type {Element} */ (target).closest("[data-choice]")?.getAttribute("data-choice");
    if (value) setStateValue("choice", { value, number: Date.now() });
  };
}
