/** Keeps the instructor's hands on the keyboard: the mark has the focus, and arrows walk the queue. */

const form = /** @type {HTMLFormElement} */ (document.getElementById("form"));
const mark = /** @type {HTMLInputElement} */ (form.elements.namedItem("mark"));
const note = /** @type {HTMLInputElement} */ (form.elements.namedItem("note"));

/** @type {Record<string, string>} */
const LINKS = { ArrowUp: "a[rel=prev]", ArrowDown: "a[rel=next]" };

// A long answer is read from its start, and typing brings the field into view.
mark.focus({ preventScroll: true });
mark.select();
document.querySelector("[data-keys]")?.removeAttribute("hidden");

mark.addEventListener("keydown", (event) => {
  const link = LINKS[event.key];
  const untouched = [mark, note].every((field) => field.value === field.defaultValue);
  if (link && untouched) {
    event.preventDefault();
    /** @type {HTMLElement | null} */ (document.querySelector(link))?.click();
  }
});
