/** Disables Print while the chosen group is not the one whose tables are shown. */
const group = document.querySelector(".journal-choice select");
const printButton = document.querySelector(".journal-choice [data-print]");
if (group instanceof HTMLSelectElement && printButton instanceof HTMLButtonElement) {
  const shown = group.value;
  group.addEventListener("change", () => {
    printButton.disabled = group.value !== shown;
  });
}
