/** Stops a form from being posted offline, where the browser's error page would replace it. */
import { required } from "./dom.js";
import { IS_COPY, ROOT } from "./offline-copy.js";

/**
 * Where the connection is known to be down, tries the server before the form is posted.
 * @param {HTMLFormElement} form
 * @param {() => void} [unreached] by default, shows the form's notice
 * @param {boolean} [always] tries it even if the device believes that it is online
 */
export function holdWhileOffline(form, unreached = () => showNotice(form), always = false) {
  let reached = false;
  form.addEventListener("submit", async (event) => {
    if (reached || event.defaultPrevented || (navigator.onLine && !IS_COPY && !always)) {
      return;
    }
    event.preventDefault();
    event.stopImmediatePropagation();
    reached = await fetch(ROOT, { cache: "no-store" }).then(
      (response) => response.ok,
      () => false,
    );
    if (reached) {
      event.submitter?.click();
      reached = false;
    } else {
      unreached();
    }
  });
}

/** @param {HTMLFormElement} form */
function showNotice(form) {
  const notice = required(form, "[data-offline]");
  notice.hidden = false;
  notice.focus();
}
