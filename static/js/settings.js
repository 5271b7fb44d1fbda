/** An assignment's form: adds the parts' points up, and shows the samples in the chosen notation. */
import { required } from "./dom.js";

const form = /** @type {HTMLFormElement} */ (document.getElementById("form"));
const number = new Intl.NumberFormat(document.documentElement.lang, {
  maximumFractionDigits: 4,
  useGrouping: false,
});

/** @param {string} selector */
const inputs = (selector) =>
  /** @type {HTMLInputElement[]} */ ([...form.querySelectorAll(selector)]);

/** @param {string | null} text */
const read = (text) => Number(text?.replace(",", ".")) || 0;

const parts = inputs("[name^=points-]");
const total = required(form, "#field-points");
const [passMark] = inputs("[name=pass-mark]");

// Stored points may be shown rounded, so the server's total stands until one of them is changed.
const storedTotal = total.textContent;
let passShare = read(passMark.value) / read(storedTotal);

function showTotal() {
  total.textContent = parts.every((part) => read(part.value) === read(part.defaultValue))
    ? storedTotal
    : number.format(parts.reduce((sum, part) => sum + read(part.value), 0));
  form.classList.toggle("undefended", read(inputs("[name=points-defence]")[0].value) === 0);
}

/** A pass mark keeps its share of the points, unless it is typed anew. */
function followTotal() {
  if (passShare > 0 && Number.isFinite(passShare) && read(total.textContent) > 0) {
    passMark.value = number.format(Math.round(100 * passShare * read(total.textContent)) / 100);
  }
}

function showSamples() {
  const [first] = inputs("[name=first-index]:checked");
  const [name] = inputs("[name=table-name]:checked");
  for (const sample of form.querySelectorAll("[data-first-index]")) {
    sample.toggleAttribute("hidden", sample.getAttribute("data-first-index") !== first?.value);
    required(sample, ".strip-row:last-child b").textContent = name?.value ?? "";
  }
}

form.addEventListener("input", ({ target }) => {
  if (parts.some((part) => part === target)) {
    showTotal();
    followTotal();
  } else if (target === passMark) {
    passShare = read(passMark.value) / read(total.textContent);
  }
  showSamples();
});

const useUsual = required(form, "[data-use-usual]");
useUsual.hidden = false;
useUsual.addEventListener("click", () => {
  const [own] = inputs("[name=instructions]");
  own.value = `${own.value}\n\n${useUsual.dataset.useUsual}`.trim();
  own.focus();
});

// Going back restores the fields without an input event.
addEventListener("pageshow", () => {
  showTotal();
  showSamples();
});
showTotal();
