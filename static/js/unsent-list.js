/** Lists on a student's pages the work that is only in this browser, unknown to the server. */

import { allUnsent } from "./device-draft.js";
import { element, required } from "./dom.js";

export function listUnsent() {
  const notice = document.querySelector("[data-unsent-of]");
  if (!(notice instanceof HTMLElement)) {
    return;
  }
  const own = allUnsent().filter(
    ({ student, work }) => student === notice.dataset.unsentOf && !work.rejected,
  );
  for (const [href, work] of new Map(own.map(({ address, work }) => [address, work]))) {
    const link = element("a", { href }, work.title);
    const waiting = work.handIn ? ` — ${notice.dataset.waiting}` : "";
    required(notice, "ul").append(element("li", {}, link, waiting));
    notice.hidden = false;
  }
}
