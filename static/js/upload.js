/**
 * Keeps a form with files on the screen when posting it could only fail. A browser's error page, or
 * ours, would lose the chosen files.
 */
import { holdWhileOffline } from "./offline-post.js";

for (const found of document.querySelectorAll("[data-most-bytes]")) {
  const notice = /** @type {HTMLElement} */ (found);
  const form = /** @type {HTMLFormElement} */ (notice.closest("form"));
  form.addEventListener("submit", (event) => {
    const bytes = new Blob([...new FormData(form).values()]).size;
    notice.hidden = bytes <= Number(notice.dataset.mostBytes);
    if (!notice.hidden) {
      event.preventDefault();
      notice.focus();
    }
  });
  holdWhileOffline(form, undefined, true);
}
