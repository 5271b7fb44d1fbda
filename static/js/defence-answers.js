/** Says at once that an answer is not a number, since the time may end before the server can. */
import { element } from "./dom.js";

const form = document.querySelector("form[data-not-number]");
const NUMBER = /^\s*[-−]?\d*[\s.,;]*$/;
const NUMBERS = /^(?:[\d\s.,;ій{}[\]()]|та|and)*$|^\s*(?:немає?|none|-)\s*$/i;

form?.addEventListener("input", ({ target }) => {
  if (!(target instanceof HTMLInputElement)) {
    return;
  }
  const id = `${target.id}-error`;
  document.getElementById(id)?.remove();
  target.removeAttribute("aria-invalid");
  target.removeAttribute("aria-describedby");
  if (!(target.inputMode === "numeric" ? NUMBER : NUMBERS).test(target.value)) {
    const textContent = form.getAttribute("data-not-number") ?? "";
    target.after(element("span", { id, className: "field-error", textContent }));
    target.setAttribute("aria-invalid", "true");
    target.setAttribute("aria-describedby", id);
  }
});
