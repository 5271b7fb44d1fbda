/** Starts whatever the page has. The build makes this file and its imports into all.js. */

import { watchDeadline } from "./deadline.js";
import { startDraftedFields } from "./drafted-fields.js";
import { startGuided } from "./guided.js";
import { showLocalTimes } from "./local-time.js";
import { forgetOthersCopies, renewOutdated } from "./offline-copy.js";
import { startSheet } from "./sheet.js";
import { guardSignOut } from "./sign-out.js";
import { scrollPictures } from "./strip.js";
import { listUnsent } from "./unsent-list.js";

forgetOthersCopies();
renewOutdated();
guardSignOut();
const sheet = document.querySelector("form#sheet");
if (sheet instanceof HTMLFormElement) {
  startSheet(sheet);
} else {
  // Not every form with a revision is a draft: one that only resends a post has no data-state.
  for (const revision of document.querySelectorAll("[name=revision][data-state]")) {
    startDraftedFields(/** @type {HTMLFormElement} */ (revision.closest("form")));
  }
}
watchDeadline();
listUnsent();
showLocalTimes();
scrollPictures();
startGuided();
