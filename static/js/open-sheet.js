/** A public worksheet: its draft lives in this browser alone. */
import { cellsOf, isEdited, part, valuesOf } from "./cells.js";
import { keep, recall } from "./local-draft.js";
import { IS_COPY, keepCopy } from "./offline-copy.js";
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
  holdWhileOffline(form, address);
  keepCopy(address, posted);
}

/**
 * A post that cannot get through would put the browser's error page in place of the sheet.
 * @param {HTMLFormElement} form
 * @param {string} address
 */
function holdWhileOffline(form, address) {
  let reached = false;
  form.addEventListener("submit", async (event) => {
    if (reached || (navigator.onLine && !IS_COPY)) {
      return;
    }
    event.preventDefault();
    reached = await fetch(address, { cache: "no-store" }).then(
      (response) => response.ok,
      () => false,
    );
    if (reached) {
      form.requestSubmit(event.submitter);
    } else {
      part(form, "[data-offline]").hidden = false;
      part(form, "[data-offline]").focus();
    }
  });
}
