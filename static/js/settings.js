/** In an assignment's form, keeps each part's tick in step with its weights, and shows its points. */
const form = /** @type {HTMLFormElement} */ (document.getElementById("form"));
const number = new Intl.NumberFormat(document.documentElement.lang, {
  maximumFractionDigits: 2,
  useGrouping: false,
});

/** @param {string} selector */
const inputs = (selector) =>
  /** @type {HTMLInputElement[]} */ ([...form.querySelectorAll(selector)]);

/** @param {HTMLInputElement} input */
const read = (input) => Number(input.value.replace(",", ".")) || 0;

const parts = inputs("#field-parts [type=checkbox]").map((tick) => {
  const lines = [...form.querySelectorAll(`data[data-part=${tick.value}]`)].map((line) => ({
    input: inputs(`[name=${line.getAttribute("data-field")}]`)[0],
    whenOn: line.getAttribute("value") ?? "",
  }));
  const worth = document.createElement("b");
  tick.after(tick.nextElementSibling ?? "", worth);
  return {
    tick,
    lines,
    worth,
    weight: () => lines.reduce((sum, line) => sum + read(line.input), 0),
  };
});

/** @param {(typeof parts)[number]} part */
function followTick({ tick, lines, weight }) {
  const wasOn = weight() > 0;
  for (const line of tick.checked === wasOn ? [] : lines) {
    const typed = line.input.value;
    line.input.value = tick.checked ? line.whenOn : "0";
    line.whenOn = wasOn ? typed : line.whenOn;
  }
}

function show() {
  const whole = parts.reduce((sum, part) => sum + part.weight(), 0);
  for (const { worth, weight } of parts) {
    worth.textContent =
      weight() > 0 && read(points) > 0 ? number.format((read(points) * weight()) / whole) : "";
  }
}

const [points, passMark] = inputs("[name=points], [name=pass-mark]");
let passShare = read(passMark) / read(points);

/** A pass mark keeps its share of the points, unless it is typed anew. */
function followPoints() {
  if (passShare > 0 && Number.isFinite(passShare) && read(points) > 0) {
    passMark.value = number.format(passShare * read(points));
  }
}

form.addEventListener("input", ({ target }) => {
  if (target === points) {
    followPoints();
  } else if (target === passMark) {
    passShare = read(passMark) / read(points);
  }
  for (const part of parts) {
    if (target === part.tick) {
      followTick(part);
    } else if (part.lines.some((line) => line.input === target)) {
      part.tick.checked = part.weight() > 0;
    }
  }
  show();
});
// Going back restores the fields without an input event.
addEventListener("pageshow", show);
show();
