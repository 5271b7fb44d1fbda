/** Shows the short health report of whichever set is chosen in an assignment's form. */
function showChosen() {
  const chosen = document.querySelector("[name=set]:checked")?.getAttribute("value");
  for (const report of document.querySelectorAll("[data-set]")) {
    report.toggleAttribute("hidden", report.getAttribute("data-set") !== chosen);
  }
}

document.getElementById("field-set")?.addEventListener("change", showChosen);
// Going back restores the choice without a change event.
addEventListener("pageshow", showChosen);
