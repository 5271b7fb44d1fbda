/** A personal link holds the access code after its #, which only this script sees. */
function signInByLink() {
  const code = /^#([\dA-Za-z-]{16,19})$/.exec(location.hash)?.[1];
  const field = document.querySelector("input[name=code]");
  if (!code || !(field instanceof HTMLInputElement)) {
    return;
  }
  history.replaceState(null, "", location.pathname + location.search);
  field.value = code;
  // A link that a classmate sent must not silently put someone's work under another name.
  const warning = document.querySelector("[data-signed-in]");
  if (warning) {
    warning.removeAttribute("hidden");
  } else {
    field.form?.querySelector("button")?.click();
  }
}

signInByLink();
addEventListener("hashchange", signInByLink);
