/** The lines of a report's title page. Those that every report repeats are kept until sign-out. */
import { keep, recall } from "./storage.js";

const KEPT = ["ministry", "institution", "department", "city"];

/**
 * @param {HTMLElement} line
 * @param {string} name
 */
function watch(line, name) {
  const key = `report ${name}`;
  const kept = recall(key);
  if (typeof kept === "string") {
    line.textContent = kept;
  }
  line.addEventListener("input", () => {
    // Browsers leave a line break behind, which would hide the line to write on.
    if (line.textContent.trim() === "") {
      line.replaceChildren();
    }
    if (KEPT.includes(name)) {
      keep(key, line.textContent.trim());
    }
  });
}

for (const line of document.querySelectorAll("[data-line]")) {
  if (line instanceof HTMLElement) {
    watch(line, line.dataset.line ?? "");
  }
}
