/**
 * Speeds up marking by hand. Arrow keys move along the queue, and choosing a note that was
 * used before fills in its mark.
 */

const form = /** @type {HTMLFormElement} */ (document.getElementById("form"));
const mark = /** @type {HTMLInputElement} */ (form.elements.namedItem("mark"));
const note = /** @type {HTMLInputElement} */ (form.elements.namedItem("note"));

/** @type {Record<string, string>} */
const LINKS = { ArrowUp: "a[rel=prev]", ArrowDown: "a[rel=next]" };

const isUntouched = () => [mark, note].every((field) => field.value === field.defaultValue);
let sent = false;

form.addEventListener("submit", () => {
  sent = true;
});
addEventListener("beforeunload", (event) => {
  if (!sent && !isUntouched()) {
    event.preventDefault();
  }
});

document.querySelector("[data-keys]")?.removeAttribute("hidden");

mark.addEventListener("keydown", (event) => {
  const link = LINKS[event.key];
  if (link && isUntouched()) {
    event.preventDefault();
    /** @type {HTMLElement | null} */ (document.querySelector(link))?.click();
  }
});

const usedNotes = /** @type {HTMLButtonElement[]} */ ([...form.querySelectorAll("[data-mark]")]);
for (const used of usedNotes) {
  note.setAttribute("list", "used-notes");
  used.addEventListener("click", () => {
    note.value = used.value;
    mark.value = used.dataset.mark ?? "";
    mark.focus();
    mark.select();
  });
}

note.addEventListener("input", () => {
  mark.value ||= usedNotes.find((used) => used.value === note.value)?.dataset.mark ?? "";
});
