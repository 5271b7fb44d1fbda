/** Finding, reading and filling the inputs of a sheet. */

/** @typedef {HTMLInputElement | HTMLTextAreaElement} Field */

/**
 * @param {HTMLFormElement} form
 * @param {string} name
 */
export function fieldOf(form, name) {
  return /** @type {HTMLInputElement | null} */ (form.elements.namedItem(name));
}

/**
 * @param {ParentNode} root
 * @returns {HTMLInputElement[]} the cells in the order of the work
 */
export function cellsOf(root) {
  return [...root.querySelectorAll("input")].filter((input) => input.dataset.cell);
}

/**
 * @param {Event} event
 * @returns {HTMLInputElement | null} the cell that the event happened in
 */
export function cellOf(event) {
  return event.target instanceof HTMLInputElement && event.target.dataset.cell
    ? event.target
    : null;
}

/**
 * Sets a field's text as typing would, so that everything that listens follows.
 * @param {Field} field
 * @param {string} text
 */
export function fill(field, text) {
  if (field.value !== text && !field.readOnly && !field.matches(":disabled")) {
    field.value = text;
    field.dispatchEvent(new Event("input", { bubbles: true }));
  }
}

/**
 * @param {Field | null} field
 * @returns {boolean} whether it holds other text than the page came with
 */
export function isEdited(field) {
  return field !== null && field.value !== field.defaultValue;
}

/** @param {Field} field */
export function labelOf(field) {
  return field.getAttribute("aria-label") ?? field.labels?.[0]?.textContent ?? field.name;
}

/**
 * @param {Field[]} fields
 * @returns {Record<string, string>} their texts by name
 */
export function valuesOf(fields) {
  return Object.fromEntries(fields.map((field) => [field.name, field.value]));
}

/**
 * @param {HTMLInputElement} cell
 * @returns {number} −1 for anything but a plain number
 */
export function numberIn(cell) {
  const text = cell.value.normalize("NFKC").trim();
  return /^\d{1,9}$/.test(text) ? Number(text) : -1;
}

/**
 * @param {HTMLFormElement} form
 * @returns {number} n − m
 */
export function lastShift(form) {
  return [...(form.dataset.text ?? "")].length - [...(form.dataset.pattern ?? "")].length;
}
