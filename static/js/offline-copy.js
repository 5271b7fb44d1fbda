/** Keeps a copy of a sheet's page, which offline.js serves when the server does not answer. */
import { forgetSavedDrafts } from "./device-draft.js";
import { keep, recall } from "./storage.js";

export const IS_COPY = document.documentElement.hasAttribute("data-copy");

/** Whoever signed in without "remember me" leaves only unsent work on the device. */
export const MAY_KEEP = !document.querySelector(".who:not([data-stays])");

export const ROOT = /** @type {HTMLAnchorElement} */ (document.querySelector(".brand")).href;
const CACHE = `shiftlab ${ROOT}`;
const MOST_PAGES = 20;
const OUTDATED = "outdated copy";

/**
 * Stores a copy once the page has loaded. Browsers allow that only under HTTPS and on localhost.
 * @param {string} address
 * @param {boolean} posted
 */
export function keepCopy(address, posted) {
  if (MAY_KEEP && !IS_COPY && navigator.serviceWorker) {
    // Without a copy the page works on, and the next visit tries again.
    const start = () => store(new URL(address, ROOT), posted).catch(() => {});
    addEventListener("load", () => setTimeout(start), { once: true });
  }
}

/** @param {string} address of a form that has just been handed in, and whose copy predates that */
export function markOutdated(address) {
  keep(OUTDATED, address);
}

export function renewOutdated() {
  const address = recall(OUTDATED);
  if (!IS_COPY && typeof address === "string") {
    keep(OUTDATED, null);
    if (!document.querySelector(`form[data-draft][action="${CSS.escape(address)}"]`)) {
      keepCopy(address, true);
    }
  }
}

/**
 * @param {URL} page
 * @param {boolean} posted
 */
async function store(page, posted) {
  const [navigation] = performance.getEntriesByType("navigation");
  const cameByWorker =
    navigator.serviceWorker.controller &&
    !posted &&
    new URL(navigation.name).pathname === page.pathname;
  await navigator.serviceWorker.register(`${ROOT}static/offline.js`, { scope: ROOT });
  const cache = await caches.open(CACHE);
  for (const file of document.querySelectorAll("link[href], script[src]")) {
    const url = file.getAttribute("href") ?? file.getAttribute("src") ?? "";
    if (!(await cache.match(url, { ignoreVary: true }))) {
      await cache.add(url);
    }
  }
  // The worker renews a copy that it has whenever the page is opened.
  if (!cameByWorker || !(await cache.match(page, { ignoreVary: true }))) {
    const response = await fetch(page);
    if (response.ok && !response.redirected) {
      await cache.put(page, response);
    }
  }
  const pages = (await cache.keys()).filter(({ url }) => !url.startsWith(`${ROOT}static/`));
  const spare = pages.filter(({ url }) => !url.startsWith(`${ROOT}my/`)).slice(0, -MOST_PAGES);
  await Promise.all(spare.map((old) => cache.delete(old, { ignoreVary: true })));
}

export function forgetCopies() {
  forgetSavedDrafts();
  keep(OUTDATED, null);
  window.caches?.delete(CACHE).catch(() => {});
}

/** Erases the copies when the viewer changes, since a session may end without a sign-out. */
export function forgetOthersCopies() {
  const viewer = document.querySelector(".who")?.textContent ?? null;
  if (!IS_COPY && (!MAY_KEEP || recall("viewer") !== viewer)) {
    forgetCopies();
    keep("viewer", MAY_KEEP ? viewer : null);
  }
}
