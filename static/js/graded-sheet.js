/** A graded worksheet, whose draft saves itself. */
import { cellsOf } from "./cells.js";
import { gapsOf } from "./gaps.js";
import { restore } from "./plain-sheet.js";
import { keepOnServer } from "./server-draft.js";

/** @param {HTMLFormElement} form */
export function startGradedSheet(form) {
  keepOnServer(form, {
    all: () => cellsOf(form),
    restore: (values) => restore(form, values),
    gaps: (wording) => gapsOf(form, wording),
  });
}
