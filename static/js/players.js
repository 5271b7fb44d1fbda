/** The controls of every player on the page. */
import { required } from "./dom.js";
import { draw } from "./player-stage.js";

/** @type {Record<string, string>} */
const MOVE_BY_KEY = { Home: "first", ArrowLeft: "back", ArrowRight: "forward", End: "last" };

class Player {
  /** @param {HTMLElement} root */
  constructor(root) {
    this.root = root;
    this.steps = [...root.querySelectorAll(".steps li")].filter((li) => li instanceof HTMLElement);
    this.index = Number(required(root, ".steps").dataset.start);
    this.last = this.steps.length - 1;
    this.scrubber = /** @type {HTMLInputElement} */ (required(root, "input"));
    this.speed = /** @type {HTMLSelectElement} */ (required(root, "select"));
    this.playButton = required(root, "[data-play]");
    this.moveButtons = [...root.querySelectorAll("button")].filter((button) => button.dataset.go);
    /** @type {number | undefined} */
    this.timer = undefined;
  }

  start() {
    for (const scripted of this.root.querySelectorAll("[data-scripted]")) {
      scripted.removeAttribute("hidden");
    }
    for (const button of this.moveButtons) {
      button.addEventListener("click", () => this.stopAt(this.target(button.dataset.go)));
    }
    this.playButton.addEventListener("click", () => this.toggle());
    this.scrubber.addEventListener("input", () => this.stopAt(this.scrubber.valueAsNumber - 1));
    this.root.addEventListener("keydown", (event) => this.press(event));
    // A folded player has no size, so it can scroll to its step only once it is unfolded.
    this.root.closest("details")?.addEventListener("toggle", () => this.stopAt(this.index));
    this.show(this.index);
  }

  /** @param {string | undefined} move */
  target(move) {
    switch (move) {
      case "first":
        return 0;
      case "back":
        return Math.max(0, this.index - 1);
      case "forward":
        return Math.min(this.last, this.index + 1);
      default:
        return this.last;
    }
  }

  /** @param {KeyboardEvent} event */
  press(event) {
    const target = /** @type {HTMLElement} */ (event.target);
    const modified = event.altKey || event.ctrlKey || event.metaKey || event.shiftKey;
    if (modified || target.matches("select, summary, .values")) {
      return;
    }
    if (event.key in MOVE_BY_KEY) {
      event.preventDefault();
      this.stopAt(this.target(MOVE_BY_KEY[event.key]));
    } else if (event.key === " " && !target.matches("button")) {
      event.preventDefault();
      this.toggle();
    }
  }

  toggle() {
    if (this.timer === undefined) {
      this.playFrom(this.index === this.last ? 0 : this.index + 1);
    } else {
      this.stopAt(this.index);
    }
  }

  /** @param {number} index */
  playFrom(index) {
    this.timer =
      index < this.last
        ? setTimeout(() => this.playFrom(index + 1), Number(this.speed.value))
        : undefined;
    this.show(index);
  }

  /** @param {number} index */
  stopAt(index) {
    clearTimeout(this.timer);
    this.timer = undefined;
    this.show(index);
  }

  /** @param {number} index */
  show(index) {
    this.index = index;
    draw(this.root, this.steps[index]);
    const place = required(this.root, "[data-place]");
    place.textContent = place.dataset.wording?.replace("#", String(index + 1)) ?? "";
    this.scrubber.valueAsNumber = index + 1;
    this.scrubber.setAttribute("aria-valuetext", place.textContent);
    const { playLabel, pauseLabel } = this.playButton.dataset;
    this.playButton.textContent = (this.timer === undefined ? playLabel : pauseLabel) ?? "";
    // A button that is really disabled would lose the focus at either end of the run.
    for (const button of this.moveButtons) {
      button.setAttribute("aria-disabled", String(this.target(button.dataset.go) === index));
    }
  }
}

for (const root of document.querySelectorAll(".player")) {
  if (root.querySelector(".steps")) {
    new Player(/** @type {HTMLElement} */ (root)).start();
  }
}
