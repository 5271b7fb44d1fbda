/**
 * Keeps in the browser the typing that has not reached the server yet. Each tab has a record of
 * its own, under the key "address student tab".
 */
import { forgetAll, keep, recall, recallAll } from "./storage.js";

const SAVED = "saved ";

/**
 * @typedef {object} Unsent
 * @property {Record<string, string>} values
 * @property {string} revision of the server's draft that these values were typed over
 * @property {Record<string, number>} writers how many edits of each writer they include
 * @property {string} task the key of the task that they were typed for
 * @property {boolean} handIn whether the student has asked to hand them in
 * @property {boolean} rejected whether the server has newer work
 */

/** @typedef {Unsent & {title: string, at: number}} Stored with its page's heading, and the time */

/** @typedef {{values: Record<string, string>, revision: string}} Saved */

/** @returns {{address: string, student: string, work: Stored}[]} */
export function allUnsent() {
  // A public sheet's draft is kept under its address too, but has only cells.
  return recallAll("/")
    .filter(([, record]) => "at" in Object(record))
    .map(([key, work]) => {
      const [address, student] = key.split(" ");
      return { address, student, work: /** @type {Stored} */ (work) };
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
   * This tab's unsent work, or else the newest that another tab left. Work that the server refused
   * is taken over only by a new tab, and not by one that is reloaded.
   * @returns {Unsent | null}
   */
  takeUnsent() {
    const records = /** @type {[string, Stored][]} */ (recallAll(`${this.key} `));
    records.sort(([, one], [, other]) => other.at - one.at);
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
