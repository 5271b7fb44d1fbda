/** Staff only read this sheet, so Tab stops at its wrong cells and passes the others by. */
for (const cell of document.querySelectorAll(".compared input:not([data-verdict=wrong])")) {
  cell.setAttribute("tabindex", "-1");
}
