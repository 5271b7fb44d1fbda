/** Follows a program's place in the queue, and shows the result when it has run. */

const PAUSE_MS = 1000;

/** Those far back in the queue ask less often. */
const LONGEST_PAUSE_MS = 10000;

/** @param {HTMLElement} notice */
async function follow(notice) {
  let pause = LONGEST_PAUSE_MS;
  try {
    const headers = { Accept: "application/json" };
    const response = await fetch(notice.dataset.place ?? "", { headers });
    /** @type {{place?: number, text?: string}} */
    const { place, text } = await response.json();
    if (place === 0) {
      await showResult(notice);
      return;
    }
    if (place && text && notice.firstElementChild) {
      notice.firstElementChild.textContent = text;
      pause = Math.min(place * PAUSE_MS, LONGEST_PAUSE_MS);
    }
  } catch {
    // The connection may come back.
  }
  setTimeout(() => follow(notice), pause);
}

/**
 * Beside the form only the result is replaced, since the student may have gone on typing.
 * @param {HTMLElement} notice
 */
async function showResult(notice) {
  const box = notice.closest("#trial");
  if (!box) {
    location.reload();
    return;
  }
  const html = await (await fetch(location.pathname)).text();
  const result = new DOMParser().parseFromString(html, "text/html").getElementById("trial");
  box.replaceChildren(...(result?.childNodes ?? []));
  followAll(box);
}

/** @param {ParentNode} within */
function followAll(within) {
  for (const notice of within.querySelectorAll("[data-place]")) {
    setTimeout(() => follow(/** @type {HTMLElement} */ (notice)), PAUSE_MS);
  }
}

followAll(document);
