/** What is in view above an on-screen keyboard. */

const MARGIN = 6;

/** Less than a keyboard, and more than an address bar that slides in. */
const LEAST_KEYBOARD = 120;

/**
 * @param {Element} first
 * @param {Element} last
 * @returns {boolean} whether both, the first above the last, can be in view at once
 */
export function fitInView(first, last) {
  const span = last.getBoundingClientRect().bottom - first.getBoundingClientRect().top;
  return (
    last.getBoundingClientRect().top >= first.getBoundingClientRect().top &&
    span + 2 * MARGIN <= height()
  );
}

/**
 * Scrolls as little as it takes. Where the two do not fit, the last one wins.
 * @param {Element} first
 * @param {Element} last
 */
export function bringIntoView(first, last) {
  const offset = window.visualViewport?.offsetTop ?? 0;
  const above = first.getBoundingClientRect().top - offset - MARGIN;
  const below = last.getBoundingClientRect().bottom - offset + MARGIN - height();
  scrollBy(0, Math.max(below, Math.min(above, 0)));
}

/**
 * Makes a change that may push the page about, and keeps what the student is looking at in place.
 * @param {() => void} change
 */
export function holdingStill(change) {
  const focused = document.activeElement;
  const { top = -1 } = focused?.matches("main *") ? focused.getBoundingClientRect() : {};
  const anchor =
    top >= 0 && top < height() ? focused : document.elementFromPoint(innerWidth / 2, 1);
  const before = anchor?.getBoundingClientRect().top ?? 0;
  change();
  scrollBy(0, (anchor?.getBoundingClientRect().top ?? 0) - before);
}

/** @param {() => void} listener */
export function onKeyboardUp(listener) {
  let before = height();
  (window.visualViewport ?? window).addEventListener("resize", () => {
    if (before - height() > LEAST_KEYBOARD && (window.visualViewport?.scale ?? 1) < 1.01) {
      listener();
    }
    before = height();
  });
}

function height() {
  return window.visualViewport?.height ?? innerHeight;
}
