/**
 * The server writes times in the course's zone, with its offset. This removes the offset for a
 * reader in that zone, and gives a reader elsewhere the deadline by their own clock.
 */
const MOMENT = /(\d+ \p{L}+) (\d{4}), (\d\d):(\d\d) \(UTC([+-])(\d\d):(\d\d)\)/gu;
const LANGUAGE = document.documentElement.lang === "en" ? "en-GB" : document.documentElement.lang;

export function showLocalTimes() {
  const texts = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
  while (texts.nextNode()) {
    const text = /** @type {Text} */ (texts.currentNode);
    if (text.data.includes("(UTC") && !text.parentElement?.closest("textarea, pre")) {
      text.data = text.data.replace(MOMENT, (moment, ...parts) =>
        isLocal(parts) ? moment.slice(0, moment.indexOf(" (")) : moment,
      );
    }
  }
  for (const note of document.querySelectorAll("span[data-local-due]")) {
    const { instant = "", zone } = /** @type {HTMLElement} */ (note).dataset;
    const here = written(instant, undefined);
    if (here === written(instant, zone)) {
      note.closest("[data-zone-note]")?.setAttribute("hidden", "");
    } else {
      note.append(` ${here}.`);
      note.removeAttribute("hidden");
    }
  }
}

/**
 * @param {string[]} parts the groups of MOMENT
 * @returns {boolean} whether this device's clock has that offset on that day
 */
function isLocal([day, year, hour, minute, sign, hours, minutes]) {
  const east = Number(`${sign}1`) * (60 * Number(hours) + Number(minutes));
  return Array.from(
    { length: 12 },
    (_, month) => new Date(+year, month, Number.parseInt(day, 10), +hour, +minute),
  ).some(
    (date) =>
      -date.getTimezoneOffset() === east &&
      date.toLocaleDateString(LANGUAGE, { day: "numeric", month: "long" }) === day,
  );
}

/**
 * @param {string} instant
 * @param {string | undefined} timeZone this device's if undefined
 * @returns {string} empty if the browser does not know the zone
 */
function written(instant, timeZone) {
  try {
    return new Date(instant).toLocaleString(LANGUAGE, {
      dateStyle: "long",
      timeStyle: "short",
      timeZone,
    });
  } catch {
    return "";
  }
}
