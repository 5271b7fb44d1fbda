/** Keeps a public worksheet's draft, which is stored in this browser alone. */
import { cellsOf, isEdited, valuesOf } from "./cells.js";
import { required } from "./dom.js";
import { keepCopy } from "./offline-copy.js";
import { holdWhileOffline } from "./offline-post.js";
import { restore } from "./sheet-editing.js";
import { keep, recall } from "./storage.js";

/** @param {HTMLFormElement} form */
export function startPublicSheet(form) {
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

  const clear = required(form, "[data-clear]");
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
