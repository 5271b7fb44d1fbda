/** The rows of the KMP trace: adding them, and showing where each starts. */
import { cellsOf, labelOf } from "./cells.js";

/**
 * @param {HTMLFormElement} form
 * @returns {HTMLTableRowElement[]}
 */
export function traceRows(form) {
  return [...(form.querySelector(".trace tbody")?.querySelectorAll("tr") ?? [])];
}

/**
 * @param {HTMLFormElement} form
 * @returns {HTMLTableRowElement | null} the new row, unless the trace is at its limit
 */
export function addRow(form) {
  const rows = traceRows(form);
  const last = rows.at(-1);
  if (!last || rows.length >= Number(last.closest("table")?.dataset.maxRows)) {
    return null;
  }
  const row = /** @type {HTMLTableRowElement} */ (last.cloneNode(true));
  const renumbered = (/** @type {string} */ text) => text.replace(/\d+/, String(rows.length + 1));
  for (const cell of cellsOf(row)) {
    cell.name = renumbered(cell.name);
    cell.id = cell.name;
    cell.dataset.cell = cell.name;
    for (const stale of ["value", "data-verdict", "aria-invalid", "aria-describedby"]) {
      cell.removeAttribute(stale);
    }
    cell.value = "";
    cell.parentElement?.querySelector(".said")?.remove();
  }
  last.after(row);
  showStarts(form);
  return row;
}

/**
 * @param {HTMLFormElement} form
 * @param {number} count
 */
export function ensureRows(form, count) {
  let room = true;
  while (room && traceRows(form).length < count) {
    room = addRow(form) !== null;
  }
}

/**
 * Writes each row's shift into its first column and its labels. The labels are copied from the
 * first row, whose shift is 0.
 * @param {HTMLFormElement} form
 */
export function showStarts(form) {
  const [first, ...later] = traceRows(form);
  let above = first;
  for (const row of later) {
    const start = cellsOf(above)[2].value.normalize("NFKC").trim();
    row.cells[0].textContent = start;
    for (const [i, cell] of cellsOf(row).entries()) {
      cell.setAttribute(
        "aria-label",
        labelOf(cellsOf(first)[i]).replace("0", () => start || "?"),
      );
    }
    above = row;
  }
}
