/** Starts a sheet. A public one keeps its draft in this browser, and a graded one on the server. */
import { cellsOf } from "./cells.js";
import { gapsOf } from "./gaps.js";
import { startPublicSheet } from "./public-sheet.js";
import { keepOnServer } from "./server-draft.js";
import { enhance, restore } from "./sheet-editing.js";

/** @param {HTMLFormElement} form */
export function startSheet(form) {
  enhance(form);
  if (form.hasAttribute("data-open")) {
    startPublicSheet(form);
  } else if (form.querySelector("[name=writer]")) {
    keepOnServer(form, {
      all: () => cellsOf(form),
      restore: (values) => restore(form, values),
      gaps: (wording) => gapsOf(form, wording),
    });
  }
}
