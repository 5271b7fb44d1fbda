/** Signing out leaves nothing behind for the next person at this computer, so it warns first. */
import { allUnsent } from "./device-draft.js";
import { forgetAll } from "./local-draft.js";
import { forgetCopies } from "./offline-copy.js";
import { holdWhileOffline } from "./offline-post.js";

export function guardSignOut() {
  const form = document.querySelector("form[data-unsent]");
  if (form instanceof HTMLFormElement) {
    holdWhileOffline(form, () => alert(form.dataset.unreached));
    form.addEventListener("submit", (event) => {
      if (allUnsent().length > 0 && !confirm(form.dataset.unsent)) {
        event.preventDefault();
        event.stopPropagation();
      }
    });
  }
  if (document.querySelector("[data-signed-out=true]")) {
    forgetAll("");
    forgetCopies();
  }
}
