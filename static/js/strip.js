/**
 * A strip is a picture of letters in squares. This makes a sheet's strips follow the cell that is
 * being typed. Nothing here compares letters: that is the student's job.
 */
import { fieldOf } from "./cells.js";

const DIGITS_IN_A_SQUARE = 2;

/**
 * Lights what a cell is about, and slides the pattern to a trace row's start.
 * @param {HTMLFormElement} form
 * @param {HTMLInputElement} cell
 */
export function follow(form, cell) {
  for (const box of form.querySelectorAll(".lit")) {
    box.classList.remove("lit");
  }
  const [kind, index] = cell.name.split(".");
  const area = cell.closest(".area");
  if (kind === "f") {
    const letters = [...(area?.querySelectorAll(".caption:not(:empty)") ?? [])];
    for (const letter of letters.slice(0, Number(index))) {
      letter.classList.add("lit");
    }
  }
  const strip = area?.querySelector(".strip");
  if (!(strip instanceof HTMLElement)) {
    return;
  }
  const m = [...(form.dataset.pattern ?? "")].length;
  if (kind === "t") {
    light(strip, ".text", Number(index), m);
  } else if (kind === "p") {
    light(strip, ".pattern", 0, m);
  } else if (kind === "trace") {
    const start = Number.parseInt(cell.closest("tr")?.cells[0].textContent ?? "", 10);
    if (start >= 0 && start <= [...(form.dataset.text ?? "")].length) {
      strip.style.setProperty("--shift", String(start));
      light(strip, ".text", start, m);
    }
  }
}

/**
 * @param {HTMLElement} strip
 * @param {string} row
 * @param {number} skipped
 * @param {number} count
 */
function light(strip, row, skipped, count) {
  const boxes = [...strip.querySelectorAll(`${row} span`)].slice(skipped, skipped + count);
  for (const box of boxes) {
    box.classList.add("lit");
  }
  if (boxes.length > 0) {
    const left = boxes[0].getBoundingClientRect().left - strip.getBoundingClientRect().left;
    const width = boxes[0].getBoundingClientRect().width * boxes.length;
    strip.scrollLeft += left - Math.max(0, (strip.clientWidth - width) / 2);
  }
}

/**
 * Writes each coding cell's digit under its letters.
 * @param {HTMLFormElement} form
 */
export function showDigits(form) {
  for (const box of form.querySelectorAll("[data-letter]")) {
    const digit = fieldOf(form, `coding.${box.getAttribute("data-letter")}`)?.value.trim() ?? "";
    if (box.textContent !== digit) {
      box.textContent = digit;
    }
  }
  for (const strip of form.querySelectorAll(".strip")) {
    const digits = [...strip.querySelectorAll(".digits span")];
    strip.classList.toggle(
      "long-digits",
      digits.some((box) => (box.textContent ?? "").length > DIGITS_IN_A_SQUARE),
    );
  }
}

/** On a narrow screen, scrolls each step's picture to the letters that the step is about. */
export function scrollPictures() {
  for (const strip of document.querySelectorAll(".step .strip")) {
    const first = strip.querySelector(".lit, .known, .match, .mismatch");
    if (first) {
      const box = first.getBoundingClientRect();
      strip.scrollLeft += box.left - strip.getBoundingClientRect().left - 2 * box.width;
    }
  }
}
