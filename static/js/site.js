/** Starts whatever the page has. The build makes this file and its imports into all.js. */
import { startGuided } from "./guided.js";
import { showLocalTimes } from "./local-time.js";
import { forgetOthersCopies, renewOutdated } from "./offline-copy.js";
import { startSheet } from "./sheet.js";
import { guardSignOut } from "./signed-out.js";
import { scrollPictures } from "./solution.js";
import { watchStakes } from "./stakes.js";
import { listUnsent } from "./unsent-list.js";
import { startAnswers } from "./written-answers.js";

forgetOthersCopies();
renewOutdated();
guardSignOut();
const sheet = document.querySelector("form#sheet");
// A page that only holds a post for later has the same fields, but not their state.
const drafted = document.querySelector("[name=revision][data-state]")?.closest("form");
if (sheet instanceof HTMLFormElement) {
  startSheet(sheet);
} else if (drafted) {
  startAnswers(drafted);
}
watchStakes();
listUnsent();
showLocalTimes();
scrollPictures();
startGuided();
