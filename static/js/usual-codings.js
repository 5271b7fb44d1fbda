/** Buttons that fill in a whole coding, and show which one the cells hold. */
import { cellsOf, fill } from "./cells.js";

/** @param {HTMLFormElement} form */
export function offerUsualCodings(form) {
  const offers = form.querySelector(".usual-codings");
  if (!offers) {
    return;
  }
  const cells = cellsOf(form).filter((cell) => cell.name.startsWith("coding."));
  const buttons = [...offers.querySelectorAll("button")];
  const showChosen = () => {
    const typed = cells.map((cell) => cell.value.trim()).join(" ");
    for (const button of buttons) {
      button.setAttribute("aria-pressed", String(button.dataset.digits === typed));
    }
  };
  for (const button of buttons) {
    button.addEventListener("click", () => {
      for (const [i, digit] of (button.dataset.digits ?? "").split(" ").entries()) {
        fill(cells[i], digit);
      }
    });
  }
  form.addEventListener("input", showChosen);
  showChosen();
  offers.removeAttribute("hidden");
}
