/** Puts the focus in a form's number field, unless an error message has taken it. */
const field = document.querySelector("#form input[inputmode]");
if (field instanceof HTMLInputElement && !document.querySelector("[autofocus]")) {
  // The page stays at its top, since a long answer there is read first.
  field.focus({ preventScroll: true });
  field.select();
}
