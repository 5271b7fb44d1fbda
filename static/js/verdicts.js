/** Feedback speaks of the text that was marked, so it lapses with an edit. Edits does this on the server. */
import { cellsOf, fieldOf, isEdited } from "./cells.js";

/** @type {WeakMap<HTMLInputElement, {verdict: string | null, said: string | null}>} */
const asServed = new WeakMap();

/** @param {HTMLFormElement} form */
export function lapseFeedback(form) {
  const cells = cellsOf(form);
  const recoded = cells.some((cell) => cell.name.startsWith("coding.") && isEdited(cell));
  for (const cell of cells) {
    const [kind, row] = cell.name.split(".");
    // A hash is one under its coding, and a row is one at its shift.
    const moved =
      kind === "trace"
        ? isEdited(fieldOf(form, `trace.${Number(row) - 1}.next`))
        : recoded && ["p", "t", "hits", "spurious"].includes(kind);
    lapse(cell, isEdited(cell) || (moved && !cell.hasAttribute("aria-invalid")));
  }
  for (const said of document.querySelectorAll("[data-rests-on]")) {
    const restsOn = said.getAttribute("data-rests-on")?.split(" ") ?? [];
    said.classList.toggle(
      "overtaken",
      restsOn.some((name) => isEdited(fieldOf(form, name))),
    );
  }
}

/**
 * @param {HTMLInputElement} cell
 * @param {boolean} lapsed
 */
function lapse(cell, lapsed) {
  const served = asServed.get(cell) ?? {
    verdict: cell.getAttribute("data-verdict"),
    said: cell.getAttribute("aria-describedby"),
  };
  asServed.set(cell, served);
  cell.closest(".cell")?.classList.toggle("edited", lapsed);
  setOrRemove(cell, "data-verdict", lapsed ? null : served.verdict);
  setOrRemove(cell, "aria-describedby", lapsed ? null : served.said);
}

/**
 * @param {Element} cell
 * @param {string} attribute
 * @param {string | null} value
 */
function setOrRemove(cell, attribute, value) {
  if (value === null) {
    cell.removeAttribute(attribute);
  } else {
    cell.setAttribute(attribute, value);
  }
}
