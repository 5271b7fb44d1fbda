/** Keeps guided mode's question in view, and its answer safe from a reload or a lost connection. */
import { required } from "./dom.js";
import { holdWhileOffline } from "./offline-post.js";
import { bringIntoView, onKeyboardUp } from "./viewport.js";

export function startGuided() {
  const asked = document.getElementById("asked");
  if (!asked) {
    return;
  }
  const answer = /** @type {HTMLInputElement} */ (required(asked, "input"));
  const form = /** @type {HTMLFormElement} */ (answer.form);
  holdWhileOffline(form);
  // After a refusal, typing replaces the old answer.
  answer.select();

  // The answer goes into the address as it is typed, so that a reload keeps even that.
  answer.addEventListener("input", () => {
    const address = new URL(form.getAttribute("action") ?? "", location.href);
    address.searchParams.set("answer", answer.value);
    address.searchParams.delete("checked");
    history.replaceState(null, "", address);
  });

  const show = () => bringIntoView(asked, answer);
  answer.addEventListener("focus", () => requestAnimationFrame(show));
  onKeyboardUp(show);
  show();
}
