/** Markup that Python has built and escaped. A click on a button with `data-choice` sends `message` with that value. */

/** @param {Component<{html: string, message: Sent}>} component */
export default function markup({ data, parentElement }) {
  let box = /** @type {HTMLElement | null} */ (parentElement.querySelector(".markup"));
  box ??= parentElement.appendChild(Object.assign(document.createElement("div"), { className: "markup" }));
  box.innerHTML = data.html;
  box.onclick = ({ target }) => {
    const button = /** @type {HTMLElement | null} */ (/** @type {Element} */ (target).closest("[data-choice]"));
    const { choice: value, kind = data.message.kind } = button?.dataset ?? {};
    if (value !== undefined) window.mintriChannel?.send({ ...data.message, kind, value });
  };
}
