/** Signing out erases all that this browser has kept, so it first warns of any unsent work. */
import { allUnsent } from "./device-draft.js";
import { forgetCopies } from "./offline-copy.js";
import { holdWhileOffline } from "./offline-post.js";
import { forgetAll } from "./storage.js";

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
