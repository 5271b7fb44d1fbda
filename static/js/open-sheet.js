/** A public worksheet: its draft lives in this browser alone. */
import { cellsOf, isEdited, part, valuesOf } from "./cells.js";
import { keep, recall } from "./local-draft.js";
import { keepCopy } from "./offline-copy.js";
import { holdWhileOffline } from "./offline-post.js";
import { restore } from "./plain-sheet.js";

/** @param {HTMLFormElement} form */
export function startOpenSheet(form) {
  const address = form.getAttribute("action") ?? "";
  const key = `${address} ${form.dataset.text} ${form.dataset.pattern}`;
  const posted = form.dataset.posted === "true";

  // A fresh post is newer than the draft. After a reload or Back, the draft is the newer one.
  const [navigation] = /** @type {PerformanceNavigationTiming[]} */ (
    performance.getEntriesByType("navigation")
  );
  const draft = /** @type {Record<string, string> | null} */ (recall(key));
  const typedBeforeScript = cellsOf(form).filter(isEdited);
  if (draft && !(posted && navigation?.type === "navigate")) {
    restore(form, { ...draft, ...valuesOf(typedBeforeScript) });
  }
  const save = () => keep(key, valuesOf(cellsOf(form)));
  if (posted || typedBeforeScript.length > 0) {
    save();
  }
  form.addEventListener("input", save);

  const clear = part(form, "[data-clear]");
  clear.hidden = false;
  clear.addEventListener("click", () => {
    if (confirm(clear.dataset.question)) {
      keep(key, null);
      location.assign(address);
    }
  });
  holdWhileOffline(form);
  keepCopy(address, posted);
}
