/** Draws one step of a player. It only reads the step's data: the server has run the search. */
import { required } from "./dom.js";

/**
 * @param {HTMLElement} player
 * @param {HTMLElement} step an item of the player's list of steps
 */
export function draw(player, step) {
  const strip = required(player, ".strip");
  const shift = number(step, "shift");
  const above = [...strip.querySelectorAll(".above span")];
  const below = [...strip.querySelectorAll(".below span")];
  for (const [index, box] of above.entries()) {
    box.className = styleOf(step, index + 1 - shift, number(step, "litAbove"));
  }
  for (const [index, box] of below.entries()) {
    box.className = styleOf(step, index + 1, number(step, "litBelow"));
  }
  strip.style.setProperty("--shift", String(shift));
  const busy = Math.max(
    ...["matched", "compared", "litAbove", "litBelow"].map((name) => number(step, name)),
  );
  reveal(strip, above[shift] ?? above.at(-1), above[shift + Math.max(0, busy - 1)] ?? above.at(-1));

  drawValues(player, step);
  for (const [index, line] of [...player.querySelectorAll(".code li")].entries()) {
    if (index === number(step, "line")) {
      line.setAttribute("aria-current", "step");
    } else {
      line.removeAttribute("aria-current");
    }
  }
  required(player, "[data-count]").textContent = String(number(step, "comparisons"));
  say(required(player, "[data-sentence]"), required(step, "span"));
  say(required(player, "[data-arithmetic]"), required(step, "code"));
}

/**
 * @param {HTMLElement} step
 * @param {string} name
 */
function number(step, name) {
  return Number(step.dataset[name]);
}

/**
 * Leaves equal text alone, so that a screen reader says nothing when the page loads.
 * @param {HTMLElement} place
 * @param {HTMLElement} source
 */
function say(place, source) {
  if (place.textContent !== source.textContent) {
    place.textContent = source.textContent;
  }
}

/**
 * @param {HTMLElement} step
 * @param {number} position counted from the pattern's first letter
 * @param {number} lit
 */
function styleOf(step, position, lit) {
  if (position < 1) {
    return "";
  }
  if (position === number(step, "compared")) {
    return position <= number(step, "matched") ? "match compared" : "mismatch compared";
  }
  if (position <= number(step, "matched")) {
    return position <= number(step, "known") ? "known" : "match";
  }
  return position <= lit ? "lit" : "";
}

/**
 * @param {HTMLElement} player
 * @param {HTMLElement} step
 */
function drawValues(player, step) {
  const row = player.querySelector(".values");
  const values = [...(row?.children ?? [])];
  for (const [index, value] of values.entries()) {
    value.classList.toggle("unwritten", index >= number(step, "written"));
    value.classList.toggle("used", index === number(step, "used"));
  }
  const used = values[number(step, "used")];
  if (row && used) {
    reveal(row, used, used);
  }
}

/**
 * Scrolls a row sideways to show a stretch of it, or the end of a stretch that does not fit.
 * @param {Element} row
 * @param {Element} first
 * @param {Element} last
 */
function reveal(row, first, last) {
  const origin = row.getBoundingClientRect().left - row.scrollLeft;
  const margin = 1.5 * last.getBoundingClientRect().width;
  const from = first.getBoundingClientRect().left - origin - margin;
  const to = last.getBoundingClientRect().right - origin + margin;
  if (from < row.scrollLeft || to > row.scrollLeft + row.clientWidth) {
    row.scrollLeft = Math.max(from, to - row.clientWidth);
  }
}
