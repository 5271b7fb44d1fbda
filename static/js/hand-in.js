/** Asks before an attempt is spent. Without scripts the server shows the same question. */
import { element, required } from "./dom.js";
import { bringIntoView } from "./viewport.js";

/** @typedef {{number: number, left: number, uses: string, question: string, after: string}} NextAttempt */

/**
 * @param {HTMLFormElement} form
 * @param {(wording: DOMStringMap) => import("./gaps.js").Gap[]} gaps
 * @param {() => void} handIn
 */
export function askBeforeHandingIn(form, gaps, handIn) {
  const panel = /** @type {HTMLElement | null} */ (form.querySelector(".confirm"));
  if (!panel) {
    return;
  }
  const actions = required(form, "[data-draft-actions]");
  /** @param {boolean} asking */
  const show = (asking) => {
    panel.hidden = !asking;
    actions.hidden = asking;
    form.querySelector("[data-stakes]")?.toggleAttribute("hidden", asking);
  };
  onPress(required(form, "[name=ask]"), () => {
    const lines = gaps(panel.dataset).map(({ id, text }) =>
      element("li", {}, element("a", { className: "capitalised", href: `#${id}` }, text)),
    );
    required(panel, "ul").replaceChildren(...lines);
    required(panel, "[data-gaps]").hidden = lines.length === 0;
    show(true);
    // The panel takes the focus, and not a button: one more Enter must do nothing.
    panel.focus({ preventScroll: true });
    bringIntoView(panel, panel);
  });
  onPress(required(panel, "[data-back]"), () => {
    show(false);
    required(form, "[name=ask]").focus();
  });
  onPress(required(panel, "[data-hand-in]"), () => {
    show(false);
    handIn();
  });
  form.addEventListener("input", () => show(false));
}

/**
 * @param {HTMLFormElement} form
 * @param {NextAttempt} next
 */
export function showNextAttempt(form, next) {
  for (const field of form.querySelectorAll("[name=next-attempt], [name=attempt]")) {
    field.setAttribute("value", String(next.number));
  }
  const uses = required(form, "[data-attempts-left]");
  uses.textContent = next.uses;
  uses.dataset.attemptsLeft = String(next.left);
  const panel = form.querySelector(".confirm");
  if (panel && next.left > 0) {
    required(panel, "h2").textContent = next.question;
    required(panel, "[data-after]").textContent = next.after;
  } else if (panel) {
    required(form, "[name=ask]").hidden = true;
    form.querySelector("[data-stakes]")?.setAttribute("hidden", "");
    required(form, "[data-draft-actions]").hidden = false;
    panel.setAttribute("hidden", "");
  }
}

/**
 * @param {HTMLElement} button
 * @param {() => void} action takes the place of the post
 */
function onPress(button, action) {
  button.addEventListener("click", (event) => {
    event.preventDefault();
    // A double click's second half may land on the button that has just appeared.
    if (event.detail < 2) {
      action();
    }
  });
}
