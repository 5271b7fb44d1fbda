/** What a sheet still lacks. It goes by the typed text alone, as SheetGaps does on the server. */
import { cellsOf, labelOf, lastShift, numberIn } from "./cells.js";
import { traceRows } from "./trace-rows.js";

/** @typedef {{id: string, text: string}} Gap */

/**
 * Follows the student's own next shifts, as marking does.
 * @param {HTMLFormElement} form
 * @returns {{cells: HTMLInputElement[], finished: boolean}} the cells that the trace needs
 */
export function ownTrace(form) {
  const cells = [];
  let start = 0;
  for (const row of traceRows(form)) {
    const [matched, border, next] = cellsOf(row);
    cells.push(...(numberIn(matched) === 0 ? [matched, next] : [matched, border, next]));
    const onward = numberIn(next) > start && numberIn(next) <= lastShift(form);
    start = numberIn(next);
    if (!onward) {
      break;
    }
  }
  return { cells, finished: start > lastShift(form) };
}

/**
 * @param {HTMLFormElement} form
 * @param {DOMStringMap} wording has the messages more and uncorrected
 * @returns {Gap[]}
 */
export function gapsOf(form, { more = "", uncorrected = "" }) {
  const gaps = [];
  for (const area of form.querySelectorAll(".area")) {
    const table = area.querySelector("table");
    const trace = table && ownTrace(form);
    const blank = (trace?.cells ?? cellsOf(area)).filter((cell) => cell.value.trim() === "");
    if (blank.length > 0) {
      const first = labelOf(blank[0]);
      const text = more.replace("{1}", String(blank.length - 1)).replace("{0}", () => first);
      gaps.push({ id: blank[0].id, text: blank.length === 1 ? first : text });
    }
    if (trace && !trace.finished) {
      gaps.push({ id: trace.cells.at(-1)?.id ?? "", text: table.dataset.unfinished ?? "" });
    }
  }
  const left = cellsOf(form).filter((cell) => /wrong|carried/.test(cell.dataset.verdict ?? ""));
  if (left.length > 0) {
    gaps.push({ id: left[0].id, text: uncorrected.replace("{0}", String(left.length)) });
  }
  return gaps;
}
