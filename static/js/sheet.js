/** Starts a sheet, with the kind of draft that it has. */
import { startGradedSheet } from "./graded-sheet.js";
import { startOpenSheet } from "./open-sheet.js";
import { enhance } from "./plain-sheet.js";

/** @param {HTMLFormElement} form */
export function startSheet(form) {
  enhance(form);
  if (form.hasAttribute("data-open")) {
    startOpenSheet(form);
  } else if (form.querySelector("[name=writer]")) {
    startGradedSheet(form);
  }
}
