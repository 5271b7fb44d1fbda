/** Enter and the arrow keys move between cells. */
import { aidOf } from "./aids.js";
import { cellOf, cellsOf, lastShift, numberIn } from "./cells.js";
import { openNoteAt, toRedoAfter } from "./notes.js";
import { addRow, traceRows } from "./trace-rows.js";

/**
 * @param {HTMLFormElement} form
 * @param {KeyboardEvent} event
 */
export function moveByKey(form, event) {
  const cell = cellOf(event);
  if (!cell || event.altKey || event.ctrlKey || event.metaKey || event.isComposing) {
    return;
  }
  if (event.key === "Enter" && !event.shiftKey) {
    event.preventDefault();
    goOnFrom(form, cell);
    return;
  }
  const target = destination(form, cell, event);
  if (target || event.key === "Enter") {
    event.preventDefault();
  }
  enter(target);
}

/**
 * Goes to the next cell. From one that is being corrected, it passes over those that are right.
 * @param {HTMLFormElement} form
 * @param {HTMLInputElement} cell
 */
export function goOnFrom(form, cell) {
  const afterRow = afterTraceRow(form, cell);
  const cells = cellsOf(form);
  const toRedo = toRedoAfter(form, cell);
  const target = toRedo ? toRedo[0] : (afterRow ?? cells[cells.indexOf(cell) + 1]);
  if (!(toRedo && target && openNoteAt(target))) {
    enter(target ?? submitButton(form));
  }
}

/** @param {HTMLElement | null | undefined} target */
function enter(target) {
  // A cell with an aid scrolls into view together with it.
  target?.focus({ preventScroll: Boolean(aidOf(target)) });
  if (target instanceof HTMLInputElement) {
    target.select();
  }
}

/**
 * @param {HTMLFormElement} form
 * @param {HTMLInputElement} cell
 * @param {KeyboardEvent} event
 * @returns {HTMLElement | null | undefined}
 */
function destination(form, cell, event) {
  const cells = cellsOf(form);
  const at = cells.indexOf(cell);
  if (event.shiftKey) {
    return event.key === "Enter" ? cells[at - 1] : null;
  }
  switch (event.key) {
    case "ArrowRight":
      return cell.selectionEnd === cell.value.length ? cells[at + 1] : null;
    case "ArrowLeft":
      return cell.selectionStart === 0 ? cells[at - 1] : null;
    case "ArrowDown":
      return nearestOnNextLine(cell, cells.slice(at + 1));
    case "ArrowUp":
      return nearestOnNextLine(cell, cells.slice(0, at).reverse());
    default:
      return null;
  }
}

/**
 * At the end of a row, the student's own next shift decides: a new row, or on to the answers.
 * @param {HTMLFormElement} form
 * @param {HTMLInputElement} cell
 * @returns {HTMLElement | null | undefined}
 */
function afterTraceRow(form, cell) {
  if (!cell.name.endsWith(".next") || cell.value.trim() === "" || cell.readOnly) {
    return null;
  }
  const rows = traceRows(form);
  if (numberIn(cell) > lastShift(form)) {
    return cellsOf(form).find((other) => other.name === "kmpShifts") ?? submitButton(form);
  }
  return cell.closest("tr") === rows.at(-1) ? addRow(form)?.querySelector("input") : null;
}

/**
 * @param {HTMLFormElement} form
 * @returns {HTMLElement | null}
 */
function submitButton(form) {
  return form.querySelector("button[type=submit]");
}

/**
 * Cells wrap to the screen's width, so up and down go by where they are drawn.
 * @param {HTMLInputElement} cell
 * @param {HTMLInputElement[]} candidates nearest first
 * @returns {HTMLInputElement | undefined}
 */
function nearestOnNextLine(cell, candidates) {
  const from = cell.getBoundingClientRect();
  const others = candidates
    .map((other) => ({ other, box: other.getBoundingClientRect() }))
    .filter(({ box }) => Math.abs(box.top - from.top) > from.height / 2);
  return others
    .filter(({ box }) => Math.abs(box.top - others[0].box.top) < from.height / 2)
    .sort((a, b) => Math.abs(a.box.left - from.left) - Math.abs(b.box.left - from.left))[0]?.other;
}
