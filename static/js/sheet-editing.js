/** Adds keys, pasting, aids and new rows to any sheet. The form works without them. */
import { fillAids, keepAidInView } from "./aids.js";
import { goOnFrom, moveByKey } from "./cell-keys.js";
import { spreadPaste } from "./cell-paste.js";
import { cellOf, cellsOf, fill } from "./cells.js";
import { keepNoteInView, linkNotes } from "./notes.js";
import { hideOutdatedFeedback } from "./outdated-feedback.js";
import { follow, scrollPictures, showDigits } from "./strip.js";
import { addRow, ensureRows, showStarts } from "./trace-rows.js";
import { offerUsualCodings } from "./usual-codings.js";
import { onKeyboardUp } from "./viewport.js";

/** Set while a draft is put back, so that the page is updated once and not for every cell. */
let restoring = false;

/** @param {HTMLFormElement} form */
export function enhance(form) {
  form.addEventListener("keydown", (event) => moveByKey(form, event));
  form.addEventListener("paste", (event) => spreadPaste(form, event));
  form.addEventListener("input", (event) => cellOf(event) && !restoring && showEdits(form));
  followFocus(form);
  showEdits(form);
  addEventListener("hashchange", scrollPictures);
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
  restoring = true;
  for (const cell of cellsOf(form)) {
    fill(cell, values[cell.name] ?? (cell.name.startsWith("coding.") ? cell.value : ""));
  }
  restoring = false;
  showEdits(form);
}

/** @param {HTMLFormElement} form */
function showEdits(form) {
  hideOutdatedFeedback(form);
  showDigits(form);
  showStarts(form);
  fillAids(form);
}

/** @param {HTMLFormElement} form */
function followFocus(form) {
  const showNoteOf = linkNotes(form, (cell) => goOnFrom(form, cell));
  let top = 0;
  // Other listeners may add to the aid, so the cell's place is taken before them.
  document.addEventListener(
    "focusin",
    (event) => {
      top = cellOf(event)?.getBoundingClientRect().top ?? 0;
    },
    { capture: true },
  );
  form.addEventListener("focusin", (event) => {
    const cell = cellOf(event);
    if (cell) {
      fillAids(form, cell);
      showNoteOf(cell);
      follow(form, cell);
      keepAidInView(cell, top);
    }
  });
  onKeyboardUp(() => {
    const focused = document.activeElement;
    const note = focused?.matches(".note input[form]") && focused.closest(".note");
    if (note) {
      keepNoteInView(note);
    } else if (focused instanceof HTMLInputElement) {
      keepAidInView(focused, focused.getBoundingClientRect().top);
    }
  });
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
