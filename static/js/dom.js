/** Finding and making elements. */

/**
 * @param {ParentNode} root
 * @param {string} selector of something that the template always has
 */
export function required(root, selector) {
  return /** @type {HTMLElement} */ (root.querySelector(selector));
}

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Partial<HTMLElementTagNameMap[Tag]>} properties
 * @param {(Node | string)[]} children
 */
export function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

/**
 * All that belongs to the element's form. That is the whole page, unless several parts share it.
 * @param {Element} inside
 * @returns {ParentNode}
 */
export function partOfPage(inside) {
  return inside.closest("[data-form-of]") ?? document;
}
