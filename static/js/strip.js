/** Makes the strips follow the work. Nothing here compares letters: that is the student's job. */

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
  const strip = cell.closest(".under-strip")?.querySelector(".strip");
  if (!(strip instanceof HTMLElement)) {
    return;
  }
  const m = [...(form.dataset.pattern ?? "")].length;
  const [kind, index] = cell.name.split(".");
  if (kind === "t") {
    light(strip, ".text", Number(index), m);
  } else if (kind === "p" || kind === "f") {
    light(strip, ".pattern", 0, kind === "p" ? m : Number(index));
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
 * Writes a coding cell's digit under each of its letters.
 * @param {HTMLFormElement} form
 * @param {HTMLInputElement} cell
 */
export function showDigit(form, cell) {
  const letter = cell.name.slice("coding.".length);
  for (const box of form.querySelectorAll("span")) {
    if (box.dataset.letter === letter) {
      box.textContent = cell.value.trim();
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
