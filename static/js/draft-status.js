/**
 * Says whether the draft is saved. It does so below the form, beside the focused field, and above
 * the form too if something is wrong.
 */
import { labelOf } from "./cells.js";
import { element, required } from "./dom.js";
import { bringIntoView, holdingStill } from "./viewport.js";

const CALM = ["ready", "saved", "saving", "sending"];

export class DraftStatus {
  /** @param {HTMLFormElement} form */
  constructor(form) {
    this.box = required(form, "[data-draft-state]");
    this.said = required(this.box, "[role=status]");
    this.above = required(form, "[data-draft-echo]");
    this.above.classList.add("live");
    this.nearby = element("p", { className: "draft nearby" });
    this.nearby.setAttribute("aria-hidden", "true");
    const follow = (/** @type {Event} */ { target }) => {
      const place = target instanceof Element ? target.closest(".area, .field") : null;
      const host = place?.querySelector(".aid") ?? place;
      if (host && !host.contains(this.nearby)) {
        host.append(this.nearby);
      }
    };
    form.addEventListener("focusin", follow, { capture: true });
  }

  /**
   * @param {string} state
   * @param {boolean} kept whether this device holds what the server lacks
   */
  show(state, kept) {
    const changed = this.box.dataset.draftState !== state;
    holdingStill(() => this.write(state, kept));
    if (changed && document.activeElement === this.box) {
      bringIntoView(this.box, this.box);
    }
  }

  /**
   * @param {string} state
   * @param {boolean} kept
   */
  write(state, kept) {
    const word = (/** @type {string} */ id) => this.said.getAttribute(`data-${id}`) ?? "";
    const calm = CALM.includes(state);
    const text = calm || !kept ? word(state) : `${word(state)} ${word("on-device")}`;
    if (this.said.textContent !== text) {
      this.said.textContent = text;
    }
    this.box.dataset.draftState = state;
    this.above.textContent = text;
    this.above.hidden = calm;
    this.nearby.textContent = calm ? text : word(kept || state === "copy" ? "kept" : "unsaved");
    for (const one of [this.box, this.nearby]) {
      one.classList.toggle("calm", calm);
    }
    for (const button of this.box.querySelectorAll("button")) {
      button.hidden = !button.dataset.shownIn?.split(" ").includes(state);
    }
  }
}

/**
 * The part has closed, so the page can only show what never reached the server.
 * @param {HTMLFormElement} form
 * @param {Record<string, string>} values
 * @param {import("./cells.js").Field[]} fields
 * @returns {boolean} whether there was anything
 */
export function showStranded(form, values, fields) {
  const notice = required(form, "[data-stranded]");
  for (const [name, text] of Object.entries(values)) {
    const field = fields.find((one) => one.name === name);
    if (text !== (field?.value ?? "")) {
      required(notice, "ul").append(
        element("li", {}, field ? `${labelOf(field).replace(/\?$/, "")}: ${text}` : text),
      );
      notice.hidden = false;
    }
  }
  return !notice.hidden;
}
