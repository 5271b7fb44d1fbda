/**
 * A note is the card that explains one mistake. This leads the student from a note through the
 * cells that its mistake touched, and on to the next note.
 */
import { aidOf } from "./aids.js";
import { cellsOf, fieldOf, fill, isEdited } from "./cells.js";
import { element, required } from "./dom.js";
import { ownTrace } from "./gaps.js";
import { scrollPictures } from "./strip.js";
import { bringIntoView } from "./viewport.js";

const notes = /** @type {HTMLElement[]} */ (
  [...document.querySelectorAll(".note")].filter((note) => note.querySelector("[data-onward]"))
);

/**
 * @param {HTMLFormElement} form
 * @param {(cell: HTMLInputElement) => void} goOnFrom
 * @returns {(cell: HTMLInputElement) => void} call it when a cell takes the focus
 */
export function linkNotes(form, goOnFrom) {
  if (notes.length === 0) {
    return () => {};
  }
  for (const note of notes) {
    linkField(form, note, goOnFrom);
  }
  const link = element("a", {});
  const onward = element(
    "button",
    { type: "button", tabIndex: -1 },
    required(notes[0], "[data-onward]").textContent ?? "",
  );
  const bar = element("p", { className: "way-on" }, link, onward);
  // The cell must keep the focus, or a phone would close its keyboard.
  onward.addEventListener("mousedown", (event) => event.preventDefault());
  return (cell) => {
    const note = notes.find((one) => one.dataset.cells?.split(" ").includes(cell.name));
    link.hidden = !note;
    link.href = `#${note?.id}`;
    link.textContent = note
      ? `${notes.indexOf(note) + 1}. ${required(note, "h3").textContent}`
      : "";
    onward.onclick = () => goOnFrom(cell);
    aidOf(cell)?.append(bar);
  };
}

/**
 * Keeps the note's own field and its cell equal. Only the cell is then posted.
 * @param {HTMLFormElement} form
 * @param {HTMLElement} note
 * @param {(cell: HTMLInputElement) => void} goOnFrom
 */
function linkField(form, note, goOnFrom) {
  const field = /** @type {HTMLInputElement} */ (required(note, "input"));
  const cell = fieldOf(form, note.dataset.note ?? "");
  if (!cell) {
    return;
  }
  const retypedEarlier = !cell.dataset.verdict;
  const write = () => fill(cell, field.value || (retypedEarlier ? "" : cell.defaultValue));
  const read = () => {
    if (document.activeElement !== field) {
      field.value = retypedEarlier || isEdited(cell) ? cell.value : "";
    }
  };
  field.removeAttribute("name");
  if (field.value !== "") {
    write();
  }
  read();
  field.addEventListener("input", write);
  cell.addEventListener("input", read);
  /** @param {Event} event */
  const goOn = (event) => {
    event.preventDefault();
    goOnFrom(cell);
  };
  field.addEventListener("keydown", (event) => event.key === "Enter" && goOn(event));
  required(note, "[data-onward]").addEventListener("click", goOn);
}

/**
 * @param {HTMLFormElement} form
 * @param {HTMLInputElement} cell
 * @returns {HTMLInputElement[] | null} the later cells to redo, if a marked sheet is being corrected
 */
export function toRedoAfter(form, cell) {
  if (notes.length === 0 || cell.dataset.verdict === "correct" || cell.name.startsWith("coding.")) {
    return null;
  }
  const cells = cellsOf(form);
  const trace = ownTrace(form).cells;
  return cells
    .slice(cells.indexOf(cell) + 1)
    .filter((other) => other.dataset.verdict !== "correct")
    .filter((other) => !other.name.startsWith("trace.") || trace.includes(other));
}

/**
 * Opens the note of the mistake that begins at this cell, if its step still holds.
 * @param {HTMLElement} cell
 * @returns {boolean} whether there was one
 */
export function openNoteAt(cell) {
  const note = notes.find((one) => one.dataset.note === cell.dataset.cell);
  if (!note || cell.dataset.verdict !== "wrong" || note.matches(".outdated, .overtaken")) {
    return false;
  }
  location.replace(`#${note.id}`);
  scrollPictures();
  required(note, "input").focus({ preventScroll: true });
  keepNoteInView(note);
  return true;
}

/** @param {Element} note */
export function keepNoteInView(note) {
  bringIntoView(note, required(note, "input"));
}
