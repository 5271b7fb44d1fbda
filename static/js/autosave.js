/** Sends a form to the server as it is edited, and tries again until it is saved or handed in. */
import { fieldOf } from "./cells.js";
import { showNextAttempt } from "./hand-in.js";

const PAUSE_MS = 600;
const FIRST_RETRY_MS = 2000;
const LONGEST_RETRY_MS = 20000;
const LONGEST_HAND_IN_RETRY_MS = 5000;
const TIMEOUT_MS = 15000;

/** A browser refuses a larger request that is to outlive its page. */
const MAX_KEEPALIVE_BYTES = 60000;

/** Trying again cannot mend these; the student has to decide something. */
export const FINAL = ["conflict", "closed", "task-changed"];

/**
 * @typedef {object} Answer
 * @property {string} state
 * @property {number} [revision]
 * @property {string} [writer] who saved the newer draft, in a conflict
 * @property {number} [edits] and how many edits they had made
 * @property {string} [location] the page of the attempt that was handed in
 * @property {import("./hand-in.js").NextAttempt} [next] sent if another attempt was made since the page loaded
 * @property {boolean} [refused] whether the server answered, and would answer the same again
 */

/**
 * Three hidden fields let the server spot a conflict. `revision` is the saved draft that this page
 * started from, `writer` is a random name for this page, and `edits` counts its changes, so that
 * the server can put its requests in order.
 */
export class Autosave {
  /**
   * @param {HTMLFormElement} form
   * @param {string} url
   * @param {() => void} report is called whenever the state may have changed
   * @param {(location: string | undefined) => void} handedIn gets no location if it was refused
   */
  constructor(form, url, report, handedIn) {
    this.form = form;
    this.url = url;
    this.report = report;
    this.handedIn = handedIn;
    const hidden = (/** @type {string} */ name) =>
      /** @type {HTMLInputElement} */ (fieldOf(form, name));
    this.revision = hidden("revision");
    this.edits = hidden("edits");
    this.writer = crypto.getRandomValues(new Uint32Array(3)).join("-");
    hidden("writer").value = this.writer;
    this.edits.value = "0";
    /** @type {Record<string, number>} how many edits of each earlier page the text includes */
    this.earlier = {};
    /** One of saving, saved, failed and signed-out, or a final state. */
    this.state = "saved";
    this.handingIn = false;
    this.timer = 0;
    this.retryMs = FIRST_RETRY_MS;
    /** @type {Promise<Answer> | null} */
    this.request = null;
    addEventListener("online", () => this.sendNow());
    // A phone may never come back to a tab that it has hidden.
    document.addEventListener("visibilitychange", () => this.sendNow());
  }

  /**
   * Whether this page's text already has those edits. If a reply was lost and the page reloaded,
   * the draft that the earlier page saved is no conflict.
   * @param {string | undefined} writer
   * @param {number | undefined} edits
   */
  includes(writer, edits) {
    return (this.earlier[writer ?? ""] ?? -1) >= (edits ?? 0);
  }

  edited() {
    this.edits.value = String(Number(this.edits.value) + 1);
    this.become(this.state === "saved" ? "saving" : this.state);
    this.plan(PAUSE_MS);
  }

  /** @param {boolean} wanted false calls it off */
  handIn(wanted) {
    this.handingIn = wanted;
    this.retryMs = FIRST_RETRY_MS;
    this.become(wanted ? "saving" : this.state);
    this.sendNow();
  }

  /** Does not wait for a request that may hang: the count of edits keeps them in order. */
  sendNow() {
    this.request = null;
    this.send();
  }

  /** @param {string} state */
  become(state) {
    this.state = state;
    this.report();
  }

  /** @param {number} delayMs */
  plan(delayMs) {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.send(), delayMs);
  }

  async send() {
    if (this.request || this.state === "saved" || FINAL.includes(this.state)) {
      return;
    }
    const sent = this.edits.value;
    const request = post(this.form, this.url, this.handingIn);
    this.request = request;
    const answer = await request;
    if (answer.location) {
      this.revision.value = String(answer.revision);
      this.become(sent === this.edits.value ? "saved" : this.state);
      this.handedIn(answer.location);
    } else if (this.request === request) {
      this.request = null;
      this.take(answer, sent === this.edits.value);
    }
  }

  /**
   * @param {Answer} answer
   * @param {boolean} upToDate whether nothing was typed while it was on its way
   */
  take(answer, upToDate) {
    if (answer.next) {
      showNextAttempt(this.form, answer.next);
    }
    const own = answer.state === "conflict" && this.includes(answer.writer, answer.edits);
    if (answer.state === "saved" || own) {
      this.revision.value = String(answer.revision);
      this.retryMs = FIRST_RETRY_MS;
      this.become(upToDate && !own ? "saved" : "saving");
      this.plan(own ? 0 : PAUSE_MS);
    } else if (this.handingIn && answer.refused) {
      this.handingIn = false;
      this.report();
      this.handedIn(undefined);
    } else {
      this.become(answer.state);
      this.plan(this.retryMs);
      this.retryMs = Math.min(
        2 * this.retryMs,
        this.handingIn ? LONGEST_HAND_IN_RETRY_MS : LONGEST_RETRY_MS,
      );
    }
  }
}

/**
 * @param {HTMLFormElement} form
 * @param {string} url
 * @param {boolean} handIn
 * @returns {Promise<Answer>}
 */
async function post(form, url, handIn) {
  const body = new URLSearchParams(handIn ? "hand-in" : "");
  for (const [name, value] of new FormData(form)) {
    body.append(name, String(value));
  }
  const abort = new AbortController();
  const timeout = setTimeout(() => abort.abort(), TIMEOUT_MS);
  try {
    const headers = { Accept: "application/json" };
    const response = await fetch(url, {
      method: "POST",
      headers,
      body,
      keepalive: body.toString().length <= MAX_KEEPALIVE_BYTES,
      signal: abort.signal,
    });
    return { ...(await response.json()), refused: !response.ok && response.status < 500 };
  } catch {
    return { state: "failed" };
  } finally {
    clearTimeout(timeout);
  }
}
