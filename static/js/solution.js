/** On a narrow screen, scrolls each picture to where its step happens. */
export function scrollPictures() {
  for (const strip of document.querySelectorAll(".step .strip")) {
    const first = strip.querySelector(".lit, .known, .match, .mismatch");
    if (first) {
      const box = first.getBoundingClientRect();
      strip.scrollLeft += box.left - strip.getBoundingClientRect().left - 2 * box.width;
    }
  }
}
