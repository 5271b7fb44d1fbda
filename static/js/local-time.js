/** Times are written in the course's zone. Only a reader who is elsewhere is told so. */
const OFFSET = / \(UTC([+-])(\d\d):(\d\d)\)$/;

export function showLocalTimes() {
  for (const time of document.querySelectorAll("time")) {
    const [, sign, hours, minutes] = OFFSET.exec(time.textContent ?? "") ?? [];
    const east = (sign === "-" ? -1 : 1) * (60 * Number(hours) + Number(minutes));
    if (east === -new Date(time.dateTime).getTimezoneOffset()) {
      time.textContent = time.textContent?.replace(OFFSET, "") ?? "";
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
 * @param {string} instant
 * @param {string | undefined} timeZone this device's if undefined
 * @returns {string} empty if the browser does not know the zone
 */
function written(instant, timeZone) {
  const language = document.documentElement.lang === "en" ? "en-GB" : document.documentElement.lang;
  try {
    return new Date(instant).toLocaleString(language, {
      dateStyle: "long",
      timeStyle: "short",
      timeZone,
    });
  } catch {
    return "";
  }
}
