/** The service worker. A page always comes from the server if it can, and else from its copy. */
const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
const ROOT = worker.registration.scope;
const CACHE = `shiftlab ${ROOT}`;
const IN_CACHE = { cacheName: CACHE, ignoreVary: true };

/** On a line that neither answers nor fails, a page with a copy waits no longer than this. */
const PATIENCE_MS = 8000;

/** From here up, a status says that the server is away: a proxy answers for it. */
const BAD_GATEWAY = 502;

worker.addEventListener("install", () => worker.skipWaiting());

worker.addEventListener("activate", (event) => {
  event.waitUntil(
    Promise.all([worker.registration.navigationPreload?.enable(), worker.clients.claim()]),
  );
});

worker.addEventListener("fetch", (event) => {
  const { request } = event;
  if (request.method !== "GET") {
    if (request.url === `${ROOT}signout`) {
      event.waitUntil(caches.delete(CACHE));
    }
  } else if (request.mode === "navigate") {
    event.respondWith(page(event));
  } else if (request.url.startsWith(`${ROOT}static/`)) {
    event.respondWith(caches.match(request, IN_CACHE).then((kept) => kept ?? fetch(request)));
  }
});

/**
 * @param {FetchEvent} event
 * @returns {Promise<Response>}
 */
async function page(event) {
  const address = new URL(event.request.url);
  address.searchParams.delete("lang");
  const asked = Promise.resolve(event.preloadResponse)
    .then((/** @type {Response | undefined} */ early) => early ?? fetch(event.request))
    .catch(() => Response.error());
  const copy = await caches.match(address, IN_CACHE);
  if (!copy) {
    const response = await asked;
    const sheet = isAnswer(response) ? undefined : await nearestSheet(address.href);
    return sheet ? Response.redirect(sheet) : response;
  }
  event.waitUntil(
    asked.then((response) => (response.ok ? renew(address, response.clone()) : undefined)),
  );
  /** @type {Promise<Response>} */
  const silence = new Promise((resolve) => setTimeout(resolve, PATIENCE_MS, Response.error()));
  const response = await Promise.race([asked, silence]);
  return isAnswer(response) ? response : marked(copy);
}

/** @param {Response} response */
function isAnswer(response) {
  return response.type !== "error" && response.status < BAD_GATEWAY;
}

/**
 * @param {URL} address
 * @param {Response} response
 */
async function renew(address, response) {
  await (await caches.open(CACHE)).put(address, response);
}

/**
 * The home page, a student's list and an attempt's page have no copies, and lead to the work.
 * @param {string} address
 * @returns {Promise<string | undefined>}
 */
async function nearestSheet(address) {
  const place = /^(?:my(?:\/(\d+)(?:\/attempts\/\d+)?)?)?(?:[?#].*)?$/.exec(
    address.slice(ROOT.length),
  );
  const kept = place ? await (await caches.open(CACHE)).keys() : [];
  const below = place?.[1] ? `${ROOT}my/${place[1]}/` : `${ROOT}my/`;
  const own = kept
    .map(({ url }) => url)
    .filter((url) => url.startsWith(below))
    .reverse();
  return own.find((url) => url.endsWith("/sheet")) ?? own[0];
}

/**
 * Tells the page's script that this is a copy.
 * @param {Response} copy
 */
async function marked(copy) {
  const headers = new Headers(copy.headers);
  headers.delete("Content-Encoding");
  headers.delete("Content-Length");
  return new Response((await copy.text()).replace("<html", "<html data-copy"), { headers });
}
