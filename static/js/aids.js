/**
 * An aid is the picture above a block of cells, with the letters and values that they need. It is
 * a row of the block's grid, and moves down to the line that is being typed, so it stays in view
 * and never covers a cell.
 */
import { cellsOf, fieldOf } from "./cells.js";
import { element, required } from "./dom.js";
import { ownTrace } from "./gaps.js";
import { bringIntoView, fitInView } from "./viewport.js";

/** @typedef {[name: string, text: string]} Value */

/** @type {WeakMap<Element, HTMLInputElement>} */
const lastFocused = new WeakMap();

/** @param {Element} cell */
export function aidOf(cell) {
  return cell.closest(".area")?.querySelector(".aid");
}

/**
 * Writes the student's own values into every aid.
 * @param {HTMLFormElement} form
 * @param {HTMLInputElement} [focused]
 */
export function fillAids(form, focused) {
  for (const aid of form.querySelectorAll(".aid")) {
    const area = /** @type {Element} */ (aid.parentElement);
    if (focused && area.contains(focused)) {
      lastFocused.set(area, focused);
    }
    const { givens, series } = needs(form, lastFocused.get(area) ?? cellsOf(area)[0]);
    for (const old of aid.querySelectorAll("[data-own]")) {
      old.remove();
    }
    list(aid, "givens", givens);
    list(aid, "series", series.length > 1 ? series : []);
  }
}

/**
 * @param {Element} aid
 * @param {"givens" | "series"} kind
 * @param {Value[]} values
 */
function list(aid, kind, values) {
  if (values.length > 0 && !aid.querySelector(`.${kind}`)) {
    const made = element("dl", { className: kind, translate: false });
    aid[kind === "givens" ? "prepend" : "append"](made);
  }
  for (const [name, text] of values) {
    const pair = element("div", {}, element("dt", {}, name), element("dd", {}, text.trim() || "?"));
    pair.dataset.own = name;
    required(aid, `.${kind}`).append(pair);
  }
}

/**
 * The student's earlier values that this cell is worked out from.
 * @param {HTMLFormElement} form
 * @param {HTMLInputElement} cell
 * @returns {{givens: Value[], series: Value[]}} the first of a series heads the others
 */
function needs(form, cell) {
  const [kind, index] = cell.name.split(".");
  /** @type {(...names: string[]) => Value[]} */
  const own = (...names) =>
    names.flatMap((name) => {
      const field = fieldOf(form, name);
      const box = field?.closest(".cell");
      const caption =
        box?.getAttribute("data-short") ?? box?.querySelector(".caption")?.textContent;
      return field ? [/** @type {Value} */ ([caption ?? name, field.value])] : [];
    });
  /** @type {(prefix: string) => Value[]} */
  const indexed = (prefix) =>
    cellsOf(form)
      .filter((other) => other.name.startsWith(prefix))
      .map((other) => [other.name.slice(prefix.length), other.value]);
  switch (kind) {
    case "t":
      return { givens: own("h", `t.${Number(index) - 1}`), series: [] };
    case "hits":
    case "spurious":
    case "rkShifts": {
      const earlier = ["p", "hits", "spurious"].slice(
        0,
        ["hits", "spurious", "rkShifts"].indexOf(kind) + 1,
      );
      return { givens: own(...earlier), series: [["S", "t"], ...indexed("t.")] };
    }
    case "trace":
      return {
        givens: [],
        series: [
          ["k", cell.closest(".area")?.getAttribute("data-looked-up") ?? ""],
          ...indexed("f."),
        ],
      };
    case "kmpShifts":
    case "positions":
      return {
        givens: kind === "positions" ? own("kmpShifts") : [],
        series: [["S", "k"], ...matchesByShift(form)],
      };
    default:
      return { givens: [], series: [] };
  }
}

/**
 * @param {HTMLFormElement} form
 * @returns {Value[]}
 */
function matchesByShift(form) {
  return ownTrace(form)
    .cells.filter((cell) => cell.name.endsWith(".matched"))
    .map((cell) => [cell.closest("tr")?.cells[0].textContent ?? "", cell.value]);
}

/**
 * Leaves the aid where it is for as long as it and the cell fit the screen.
 * @param {HTMLInputElement} cell
 * @param {number} top where the cell was on the screen, and is to stay if it can
 */
export function keepAidInView(cell, top) {
  const aid = aidOf(cell);
  const area = aid?.parentElement;
  const line = cell.closest("tr") ?? cell.closest(".cell");
  if (!aid || !area || !line) {
    return;
  }
  for (const place of [1, linesAbove(area, line) + 1]) {
    if (!fitInView(aid, line)) {
      area.style.setProperty("--line", String(place));
    }
  }
  scrollBy(0, cell.getBoundingClientRect().top - top);
  bringIntoView(aid, line);
}

/**
 * @param {Element} area
 * @param {Element} line a cell or a row
 */
function linesAbove(area, line) {
  const top = (/** @type {Element} */ one) => Math.round(one.getBoundingClientRect().top);
  const tops = [...area.querySelectorAll(":scope > .cell, tbody tr")].map(top);
  return new Set(tops.filter((other) => other < top(line))).size;
}
