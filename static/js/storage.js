/** Keeps text in the browser. Where storage is refused or full, the page works on without it. */

const PREFIX = "shiftlab:";

/**
 * @param {string} key
 * @returns {unknown} what was kept, or null
 */
export function recall(key) {
  try {
    return JSON.parse(localStorage.getItem(PREFIX + key) ?? "null");
  } catch {
    return null;
  }
}

/**
 * @param {string} key
 * @param {unknown} value null forgets it
 * @returns {boolean} whether the browser took it
 */
export function keep(key, value) {
  try {
    if (value === null) {
      localStorage.removeItem(PREFIX + key);
    } else {
      localStorage.setItem(PREFIX + key, JSON.stringify(value));
    }
    return true;
  } catch {
    return false;
  }
}

/**
 * @param {string} start
 * @returns {[key: string, value: unknown][]} everything whose key begins so
 */
export function recallAll(start) {
  try {
    return Object.keys(localStorage)
      .filter((name) => name.startsWith(PREFIX + start))
      .map((name) => name.slice(PREFIX.length))
      .map((key) => [key, recall(key)]);
  } catch {
    return [];
  }
}

/** @param {string} start */
export function forgetAll(start) {
  for (const [key] of recallAll(start)) {
    keep(key, null);
  }
}
