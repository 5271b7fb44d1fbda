/** What this device holds of a draft that lives on the server. Each tab has a record of its own. */
import { forgetAll, keep, recall, recallAll } from "./local-draft.js";

const SAVED = "saved ";

/**
 * @typedef {object} Unsent
 * @property {Record<string, string>} values
 * @property {string} revision the server's, on which these values build
 * @property {string} writer the page that kept them
 * @property {Record<string, number>} [writers] how many edits of each page they include
 * @property {string} [task]
 * @property {boolean} [handIn] whether the student has asked to hand them in
 * @property {boolean} [rejected] whether the server has newer work
 * @property {string} [title] the heading of its page
 * @property {number} [at]
 */

/** @typedef {{values: Record<string, string>, revision: string}} Saved */

/** @returns {{address: string, student: string, work: Unsent}[]} */
export function allUnsent() {
  return recallAll("/")
    .filter(([, record]) => "revision" in Object(record))
    .map(([key, work]) => {
      const [address, student] = key.split(" ");
      return { address, student, work: /** @type {Unsent} */ (work) };
    });
}

export function forgetSavedDrafts() {
  forgetAll(SAVED);
}

export class DeviceDraft {
  /** @param {string} key names the form and the student */
  constructor(key) {
    this.key = key;
    const known = tabOf(key);
    this.newTab = known === null;
    this.own = `${key} ${known ?? nameTab(key)}`;
  }

  /**
   * This tab's unsent work, or else the newest that another left. A tab that is reloaded does not
   * take over what the server has refused to another.
   * @returns {Unsent | null}
   */
  takeUnsent() {
    const records = /** @type {[string, Unsent][]} */ (recallAll(this.key))
      .filter(([key]) => key === this.key || key.startsWith(`${this.key} `))
      .sort(([, one], [, other]) => (other.at ?? 0) - (one.at ?? 0));
    const [key, record] = records.find(([key]) => key === this.own) ??
      records.find(([, record]) => this.newTab || !record.rejected) ?? [this.own, null];
    if (key !== this.own && keep(this.own, record)) {
      keep(key, null);
    }
    return record;
  }

  /**
   * @param {Unsent | null} record
   * @returns {boolean} whether the browser took it
   */
  keepUnsent(record) {
    const title = document.querySelector("h1")?.textContent;
    return keep(this.own, record && { ...record, title, at: Date.now() });
  }

  /** @returns {Saved | null} what the server last confirmed, which an offline copy may not show */
  saved() {
    return /** @type {Saved | null} */ (recall(SAVED + this.key));
  }

  /** @param {Saved} record */
  keepSaved(record) {
    if (isSecureContext) {
      keep(SAVED + this.key, record);
    }
  }
}

/** @param {string} key */
function tabOf(key) {
  try {
    return sessionStorage.getItem(key);
  } catch {
    return null;
  }
}

/** @param {string} key */
function nameTab(key) {
  const name = String(crypto.getRandomValues(new Uint32Array(1))[0]);
  try {
    sessionStorage.setItem(key, name);
  } catch {
    // After a reload this tab then passes for a new one.
  }
  return name;
}
