/** A student's own pages name the work that is only on this device, which the server cannot know of. */
import { element, part } from "./cells.js";
import { allUnsent } from "./device-draft.js";

export function listUnsent() {
  const notice = document.querySelector("[data-unsent-of]");
  if (!(notice instanceof HTMLElement)) {
    return;
  }
  const own = allUnsent().filter(
    ({ student, work }) => student === notice.dataset.unsentOf && !work.rejected,
  );
  for (const [href, work] of new Map(own.map(({ address, work }) => [address, work]))) {
    const link = element("a", { href }, work.title ?? href);
    const waiting = work.handIn ? ` — ${notice.dataset.waiting}` : "";
    part(notice, "ul").append(element("li", {}, link, waiting));
    notice.hidden = false;
  }
}
