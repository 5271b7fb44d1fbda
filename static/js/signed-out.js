/** Signing out leaves nothing behind for the next person at this computer, so it warns first. */
import { hasUnsentWork } from "./device-draft.js";
import { forgetAll } from "./local-draft.js";
import { forgetCopies } from "./offline-copy.js";

export function guardSignOut() {
  const form = document.querySelector("form[data-unsent]");
  form?.addEventListener("submit", (event) => {
    if (hasUnsentWork() && !confirm(form.getAttribute("data-unsent") ?? "")) {
      event.preventDefault();
      event.stopPropagation();
    }
  });
  if (document.querySelector("[data-signed-out=true]")) {
    forgetAll("");
    forgetCopies();
  }
}
