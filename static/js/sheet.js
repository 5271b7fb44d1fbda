/** What scripts add to any sheet. The form works without them. */
import { moveByKey } from "./cell-keys.js";
import { spreadPaste } from "./cell-paste.js";
import { cellOf, cellsOf, fill } from "./cells.js";
import { follow, showDigit } from "./strip.js";
import { addRow, ensureRows, showStarts } from "./trace-rows.js";
import { offerUsualCodings } from "./usual-codings.js";

/** @param {HTMLFormElement} form */
export function enhance(form) {
  form.addEventListener("keydown", (event) => moveByKey(form, event));
  form.addEventListener("paste", (event) => spreadPaste(form, event));
  form.addEventListener("focusin", (event) => {
    const cell = cellOf(event);
    if (cell) {
      follow(form, cell);
    }
  });
  form.addEventListener("input", (event) => {
    const cell = cellOf(event);
    if (cell) {
      showEdit(form, cell);
    }
  });
  const add = form.querySelector("#add-row");
  add?.setAttribute("type", "button");
  add?.addEventListener("click", () => addRow(form)?.querySelector("input")?.focus());
  for (const set of form.querySelectorAll(".set")) {
    offerSetKeys(set);
  }
  offerUsualCodings(form);
}

/**
 * Puts saved text back into the cells, adding trace rows as needed.
 * @param {HTMLFormElement} form
 * @param {Record<string, string>} values
 */
export function restore(form, values) {
  const rows = Object.keys(values)
    .filter((name) => name.startsWith("trace.") && values[name] !== "")
    .map((name) => Number(name.split(".")[1]));
  ensureRows(form, Math.max(0, ...rows));
  for (const cell of cellsOf(form)) {
    fill(cell, values[cell.name] ?? (cell.name.startsWith("coding.") ? cell.value : ""));
  }
}

/**
 * @param {HTMLFormElement} form
 * @param {HTMLInputElement} cell
 */
function showEdit(form, cell) {
  // A verdict speaks of the text that was checked, not of what has been typed since.
  cell.closest(".cell")?.classList.toggle("edited", cell.value !== cell.defaultValue);
  if (cell.name.startsWith("coding.")) {
    showDigit(form, cell);
  } else if (cell.name.startsWith("trace.")) {
    showStarts(form);
  }
}

/** @param {Element} set */
function offerSetKeys(set) {
  const [cell] = cellsOf(set);
  set.querySelector(".set-keys")?.removeAttribute("hidden");
  for (const key of set.querySelectorAll("button")) {
    key.addEventListener("click", () => {
      fill(cell, key.dataset.replace ?? cell.value + key.dataset.append);
      cell.focus();
    });
  }
}
