/**
 * The defence's live pages: a student's phone and the instructor's room. It counts the time down
 * by the server's clock, and asks the server for news every few seconds.
 */
const POLL_MS = 3000;
const TIMEOUT_MS = 10000;
const DOUBLE_CLICK_MS = 1000;
const LOW_SECONDS = 60;

const watch = /** @type {HTMLFormElement | null} */ (document.getElementById("watch"));

/** How far the server's clock is ahead. An offline copy is too old to tell. */
let lead = document.documentElement.hasAttribute("data-copy")
  ? 0
  : Number(watch?.dataset.now) - Date.now();

/** @returns {HTMLElement[]} */
const timers = () => [...document.querySelectorAll("span")].filter((span) => span.dataset.ends);

function tick() {
  for (const timer of timers()) {
    const seconds = Math.floor((Number(timer.dataset.ends) - Date.now() - lead) / 1000);
    const time = `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, "0")}`;
    const { left = "", over = "" } = timer.dataset;
    timer.textContent = seconds > 0 ? left.replace("{0}", time) : over;
    timer.classList.toggle("low", seconds <= LOW_SECONDS);
  }
}

/**
 * @param {string} url
 * @param {string} type
 */
async function ask(url, type) {
  const abort = new AbortController();
  setTimeout(() => abort.abort(), TIMEOUT_MS);
  const response = await fetch(url, { headers: { Accept: type }, signal: abort.signal });
  if (!response.ok || response.redirected) {
    throw new Error(`No news: ${response.status}`);
  }
  return response.text();
}

/** @param {HTMLFormElement} form */
async function followSeat(form) {
  /** @type {{state: string, now: number, ends: number}} */
  const seat = JSON.parse(await ask(form.dataset.poll ?? "", "application/json"));
  lead = seat.now - Date.now();
  for (const timer of timers()) {
    timer.dataset.ends = String(seat.ends);
  }
  // A draft that was refused as too late is only sent again by a new page.
  const givenTime = seat.ends > seat.now && document.querySelector("[data-draft-state=closed]");
  if (seat.state !== form.dataset.state || (givenTime && seat.state.startsWith("working"))) {
    // Unlike form.submit(), a click tells the draft that the page is left on purpose.
    const send = form.appendChild(document.createElement("button"));
    send.hidden = true;
    send.click();
  }
}

/** @type {Map<string, string>} each part of the room as the server last wrote it */
const written = new Map();

/** @param {Element} room */
function partsOf(room) {
  return new Map(
    [...room.querySelectorAll("[data-part]")].map((part) => [
      part.getAttribute("data-part") ?? "",
      part,
    ]),
  );
}

/**
 * Only what has changed is replaced, so that the focus and a click under way are not lost.
 * @param {HTMLFormElement} form
 */
async function followRoom(form) {
  const page = new DOMParser().parseFromString(await ask(location.href, "text/html"), "text/html");
  const room = page.getElementById("watch");
  const fresh = partsOf(room ?? page.body);
  const shown = partsOf(form);
  const sameParts = [...fresh.keys()].join() === [...shown.keys()].join();
  if (!room || room.dataset.state !== form.dataset.state || !sameParts) {
    location.replace(location.pathname + location.search);
    return;
  }
  lead = Number(room.dataset.now) - Date.now();
  for (const [name, part] of fresh) {
    if (written.get(name) !== part.outerHTML) {
      written.set(name, part.outerHTML);
      shown.get(name)?.replaceWith(part);
    }
  }
}

/** @param {HTMLFormElement} form */
async function follow(form) {
  if (!document.hidden) {
    const reached = await (form.dataset.poll ? followSeat(form) : followRoom(form)).then(
      () => true,
      () => false,
    );
    form.querySelector("[data-unreached]")?.toggleAttribute("hidden", reached);
    tick();
  }
  setTimeout(follow, POLL_MS, form);
}

if (watch) {
  for (const [name, part] of partsOf(watch)) {
    written.set(name, part.outerHTML);
  }
  let sentAt = Number.NEGATIVE_INFINITY;
  watch.addEventListener("submit", (event) => {
    const question = event.submitter?.dataset.sure;
    // A double click would give the time twice.
    const repeated = event.timeStamp - sentAt < DOUBLE_CLICK_MS;
    if (
      repeated ||
      (question && watch.querySelector("[data-seat=working]") && !confirm(question))
    ) {
      event.preventDefault();
    } else {
      sentAt = event.timeStamp;
    }
  });
  tick();
  setInterval(tick, 500);
  setTimeout(follow, POLL_MS, watch);
}
