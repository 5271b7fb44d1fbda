/**
 * Runs a form whose draft is saved on the server. It joins the saving (autosave.js), the copy of
 * unsent typing in this browser (device-draft.js) and the status line (draft-status.js).
 */
import { Autosave, FINAL } from "./autosave.js";
import { fieldOf, isEdited, valuesOf } from "./cells.js";
import { DeviceDraft } from "./device-draft.js";
import { partOfPage, required } from "./dom.js";
import { DraftStatus, showStranded } from "./draft-status.js";
import { askBeforeHandingIn } from "./hand-in.js";
import { IS_COPY, keepCopy, MAY_KEEP, markOutdated } from "./offline-copy.js";
import { holdWhileOffline } from "./offline-post.js";

/**
 * How to read and fill the fields of one kind of form.
 * @typedef {object} Fields
 * @property {() => import("./cells.js").Field[]} all
 * @property {(values: Record<string, string>) => void} restore raises an input event for each change
 * @property {(wording: DOMStringMap) => import("./gaps.js").Gap[]} gaps
 */

/**
 * @param {HTMLFormElement} form
 * @param {Fields} fields
 */
export function keepOnServer(form, fields) {
  const device = new DeviceDraft(
    `${form.getAttribute("action")} ${fieldOf(form, "student")?.value}`,
  );
  if (form.dataset.draft) {
    new ServerDraft(form, form.dataset.draft, fields, device).start();
    return;
  }
  // The part has closed, and the form takes no more work.
  const unsent = device.takeUnsent();
  const stranded = unsent && showStranded(form, unsent.values, fields.all());
  const posted = required(form, "[name=revision]").dataset.posted === "true";
  // Unsent work is kept in case of an extension, but is not then handed in by itself.
  device.keepUnsent(unsent && (stranded || posted) ? { ...unsent, handIn: false } : null);
}

class ServerDraft {
  /**
   * @param {HTMLFormElement} form
   * @param {string} url
   * @param {Fields} fields
   * @param {DeviceDraft} device
   */
  constructor(form, url, fields, device) {
    this.form = form;
    this.address = form.getAttribute("action") ?? "";
    this.fields = fields;
    this.device = device;
    this.status = new DraftStatus(form);
    this.saver = new Autosave(
      form,
      url,
      () => this.show(),
      (next) => this.leaveFor(next),
    );
    this.task = fieldOf(form, "task")?.value ?? "";
    this.leaving = false;
    this.addressTaken = false;
    /** @type {import("./cells.js").Field[]} */
    this.locked = [];
  }

  start() {
    const { form, saver, fields } = this;
    const { state, posted } = saver.revision.dataset;
    const typedBeforeScript = valuesOf(fields.all().filter(isEdited));
    form.addEventListener("input", ({ target }) => {
      if (fields.all().some((field) => field === target)) {
        this.takeAddress();
        saver.edited();
      }
    });
    askBeforeHandingIn(form, fields.gaps, () => this.handIn());
    this.guardPosts();
    this.guardLeaving();

    const unsent = posted === "true" ? null : this.device.takeUnsent();
    if (unsent) {
      this.resume(unsent);
    } else if (state !== "saved") {
      saver.state = state === "conflict" ? state : "saving";
      saver.edited();
    } else if (IS_COPY) {
      this.catchUp();
    }
    if (Object.keys(typedBeforeScript).length > 0) {
      fields.restore({ ...valuesOf(fields.all()), ...typedBeforeScript });
      saver.edited();
    } else if (unsent?.handIn && unsent.task === this.task) {
      this.handIn();
    }
    if (posted === "true") {
      this.takeAddress();
    }
    this.show();
    keepCopy(this.address, posted === "true");
  }

  /** Puts the draft's own address in the bar, so that a reload repeats no post and opens no attempt. */
  takeAddress() {
    if (!this.addressTaken) {
      this.addressTaken = true;
      history.replaceState(null, "", this.address + location.hash);
    }
  }

  /**
   * Puts back what never reached the server. If someone else has saved since, the old revision
   * makes the server ask which version to keep.
   * @param {import("./device-draft.js").Unsent} unsent
   */
  resume(unsent) {
    const { saver } = this;
    const { lastWriter, lastEdits } = saver.revision.dataset;
    saver.earlier = { ...unsent.writers };
    if (IS_COPY || !saver.includes(lastWriter, Number(lastEdits))) {
      saver.revision.value = unsent.revision;
    }
    this.fields.restore(unsent.values);
    saver.edited();
  }

  /** An offline copy is as old as the last visit, and more may have been saved since. */
  catchUp() {
    const saved = this.device.saved();
    if (saved && Number(saved.revision) > Number(this.saver.revision.value)) {
      this.saver.revision.value = saved.revision;
      this.fields.restore(saved.values);
      this.saver.edits.value = "0";
      this.saver.state = "saved";
    }
  }

  handIn() {
    this.saver.handIn(true);
    this.status.box.focus();
  }

  /** @param {string | undefined} attempt without one, the server's own page says why it refused */
  leaveFor(attempt) {
    this.leaving = true;
    if (attempt) {
      markOutdated(this.address);
      location.assign(attempt);
    } else {
      this.form.submit();
    }
  }

  show() {
    const { saver, device } = this;
    const values = valuesOf(this.fields.all());
    const revision = saver.revision.value;
    const edits = Number(saver.edits.value);
    let kept = false;
    if (saver.state === "saved") {
      device.keepUnsent(null);
    } else if (!this.leaving) {
      // A page that is being left must not overwrite what the next page keeps.
      kept = device.keepUnsent({
        values,
        revision,
        writers: { ...saver.earlier, [saver.writer]: edits },
        task: this.task,
        handIn: saver.handingIn,
        rejected: saver.state === "conflict",
      });
    }
    if (MAY_KEEP && saver.state === "saved" && edits > 0 && !this.leaving) {
      device.keepSaved({ values, revision });
    }
    this.lock(saver.handingIn);
    this.status.show(this.shownState(), kept);
  }

  /** Only what the server has confirmed is called saved. */
  shownState() {
    const { state, handingIn, edits, revision } = this.saver;
    if (handingIn) {
      return state === "failed" ? "waiting" : "sending";
    }
    if (state === "saved" && edits.value === "0") {
      return IS_COPY ? "copy" : revision.value === "0" ? "ready" : "saved";
    }
    return state;
  }

  /**
   * Makes the fields read-only while a hand-in waits, so that what is sent is what was confirmed.
   * @param {boolean} on
   */
  lock(on) {
    if (on === this.locked.length > 0) {
      return;
    }
    const notes = /** @type {HTMLInputElement[]} */ ([
      ...document.querySelectorAll(".note input[form]"),
    ]);
    const fields = on
      ? [...this.fields.all(), ...notes].filter((field) => !field.readOnly)
      : this.locked;
    for (const field of fields) {
      field.readOnly = on;
    }
    this.locked = on ? fields : [];
    required(this.form, "[data-draft-actions]").hidden = on;
  }

  /** A post that fails would put the browser's error page in place of the work. */
  guardPosts() {
    const { form, saver } = this;
    required(form, "[data-cancel]").addEventListener("click", () => saver.handIn(false));
    form.addEventListener("submit", (event) => {
      const onlySaves = event.submitter?.matches("[data-save], [name=enter]");
      if (onlySaves && ![...FINAL, "signed-out"].includes(saver.state)) {
        event.preventDefault();
        saver.edited();
        saver.sendNow();
      }
    });
    holdWhileOffline(form, () => this.status.box.focus());
  }

  guardLeaving() {
    document.addEventListener("submit", (event) => {
      this.leaving = !event.defaultPrevented;
    });
    partOfPage(this.form)
      .querySelector("[data-discard]")
      ?.addEventListener("click", () => {
        this.leaving = true;
        this.device.keepUnsent(null);
      });
    // The post or the link may fail, and the student go on typing here.
    this.form.addEventListener(
      "input",
      () => {
        this.leaving = false;
      },
      { capture: true },
    );
    addEventListener("pageshow", ({ persisted }) => persisted && location.reload());
    addEventListener("beforeunload", (event) => {
      if (this.saver.state !== "saved" && !this.leaving) {
        event.preventDefault();
      }
    });
  }
}
