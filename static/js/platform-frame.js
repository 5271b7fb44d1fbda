/** The pages that a learning platform shows in its frame. */

/** A platform lets each login be used once, so the link goes once it has been followed. */
function offerOwnWindow() {
  const link = document.querySelector("[data-own-window]");
  if (!(link instanceof HTMLAnchorElement)) {
    return;
  }
  if (window.top === window) {
    location.replace(link.href);
  }
  link.addEventListener("click", () =>
    setTimeout(() => {
      link.hidden = true;
      document.querySelector("[data-before-opening]")?.remove();
      document.querySelector("[data-opened]")?.removeAttribute("hidden");
    }),
  );
}

offerOwnWindow();

const answer = document.querySelector("[data-sends-itself]");
if (answer instanceof HTMLFormElement) {
  answer.submit();
}

document.querySelector("[data-close]")?.addEventListener("click", () => {
  (window.opener ?? window.parent).postMessage({ subject: "org.imsglobal.lti.close" }, "*");
});
