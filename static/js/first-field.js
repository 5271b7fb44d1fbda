/** A form that asks for one number is ready for it, unless it has come back with errors. */
const field = document.querySelector("#form input[inputmode]");
if (field instanceof HTMLInputElement && !document.querySelector("[autofocus]")) {
  // A long answer above is read from its start, and typing brings the field into view.
  field.focus({ preventScroll: true });
  field.select();
}
