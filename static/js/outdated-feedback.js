/**
 * Feedback is about the text that was marked, so it is hidden once a cell that it was built from
 * is edited. The class Edits does the same on the server.
 */
import { cellsOf, fieldOf, isEdited } from "./cells.js";

/** @type {WeakMap<HTMLInputElement, {verdict: string | null, said: string | null}>} */
const asServed = new WeakMap();

/** @param {HTMLFormElement} form */
export function hideOutdatedFeedback(form) {
  const cells = cellsOf(form);
  const recoded = cells.some((cell) => cell.name.startsWith("coding.") && isEdited(cell));
  for (const cell of cells) {
    const [kind, row] = cell.name.split(".");
    // A hash depends on the coding, and a trace row on the shift at which it starts.
    const moved =
      kind === "trace"
        ? isEdited(fieldOf(form, `trace.${Number(row) - 1}.next`))
        : recoded && ["p", "t", "hits", "spurious"].includes(kind);
    showVerdictUnless(cell, isEdited(cell) || (moved && !cell.hasAttribute("aria-invalid")));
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
 * @param {boolean} outdated
 */
function showVerdictUnless(cell, outdated) {
  const served = asServed.get(cell) ?? {
    verdict: cell.getAttribute("data-verdict"),
    said: cell.getAttribute("aria-describedby"),
  };
  asServed.set(cell, served);
  cell.closest(".cell")?.classList.toggle("edited", outdated);
  setOrRemove(cell, "data-verdict", outdated ? null : served.verdict);
  setOrRemove(cell, "aria-describedby", outdated ? null : served.said);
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
