/** Print takes the tables that are shown, so it waits until they are those of the chosen group. */
const group = document.querySelector(".journal-choice select");
const printButton = document.querySelector(".journal-choice [data-print]");
if (group instanceof HTMLSelectElement && printButton instanceof HTMLButtonElement) {
  const shown = group.value;
  group.addEventListener("change", () => {
    printButton.disabled = group.value !== shown;
  });
}
