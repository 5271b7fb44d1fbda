/**
 * A page tells the student what handing in would cost: its stakes. This keeps that text true as
 * the deadline passes, going by the server's clock.
 */

import { partOfPage } from "./dom.js";
import { IS_COPY } from "./offline-copy.js";
import { keep, recall } from "./storage.js";
import { holdingStill } from "./viewport.js";

const TICK_MS = 1000;

/** A longer step between two ticks means that the device slept, or that its clock was set. */
const LONGEST_STEP_MS = 5000;

/** How far the server's clock was ahead of this device's. An offline copy has no other measure. */
const LEAD = "server clock lead";

/**
 * @typedef {object} Stakes
 * @property {number} now
 * @property {number} lateFrom
 * @property {number} closedFrom
 * @property {string} [due]
 * @property {string} onTime
 * @property {string} replacing
 * @property {string} late
 * @property {string} closed
 */

export function watchDeadline() {
  for (const box of document.querySelectorAll("[data-stakes]")) {
    new Watch(/** @type {HTMLElement} */ (box)).start();
  }
}

class Watch {
  /** @param {HTMLElement} box */
  constructor(box) {
    const { stakes = "", onTime = "", replacing = "", late = "", closed = "" } = box.dataset;
    this.box = box;
    this.url = stakes;
    /** @type {Stakes} */
    this.stakes = {
      now: Number(box.dataset.now),
      lateFrom: Number(box.dataset.lateFrom),
      closedFrom: Number(box.dataset.closedFrom),
      onTime,
      replacing,
      late,
      closed,
    };
    this.lead = Number(recall(LEAD));
    this.ticked = Date.now();
    this.printedPhase = this.phaseAt(this.stakes.now);
    this.phase = this.printedPhase;
  }

  start() {
    if (!IS_COPY) {
      const [page] = /** @type {PerformanceNavigationTiming[]} */ (
        performance.getEntriesByType("navigation")
      );
      this.setClock(this.stakes.now + performance.now() - (page?.responseStart ?? 0));
    }
    this.tick();
    setInterval(() => this.tick(), TICK_MS);
    addEventListener("online", () => this.ask());
    document.addEventListener("visibilitychange", () => document.hidden || this.ask());
    // Ask again just before a hand-in: when its question opens, or a file is chosen.
    const form = this.box.closest("form");
    form?.querySelector(".confirm")?.addEventListener("focus", () => this.ask());
    for (const file of form?.querySelectorAll("[type=file]") ?? []) {
      file.addEventListener("change", () => this.ask());
    }
  }

  /** @param {number} serverNow */
  setClock(serverNow) {
    this.lead = serverNow - Date.now();
    keep(LEAD, this.lead);
  }

  /**
   * @param {number} time
   * @returns {"onTime" | "late" | "closed"}
   */
  phaseAt(time) {
    const { lateFrom, closedFrom } = this.stakes;
    return time >= closedFrom ? "closed" : time >= lateFrom ? "late" : "onTime";
  }

  tick() {
    const now = Date.now();
    const jumped = Math.abs(now - this.ticked) > LONGEST_STEP_MS && !document.hidden;
    this.ticked = now;
    if (jumped || this.phaseAt(now + this.lead) !== this.phase) {
      this.show();
      this.ask();
    }
  }

  /** The student may have been given more time, or have handed in elsewhere. */
  async ask() {
    try {
      const response = await fetch(this.url, { headers: { Accept: "application/json" } });
      if (response.ok) {
        this.take(await response.json());
      }
    } catch {
      // Without the server, the page goes by the times that it has.
    }
  }

  /** @param {Stakes} fresh */
  take(fresh) {
    const due = document.querySelector("[data-deadline] time");
    if (due && fresh.lateFrom !== this.stakes.lateFrom) {
      due.textContent = fresh.due ?? "";
    }
    this.stakes = fresh;
    this.setClock(fresh.now);
    this.show();
  }

  show() {
    this.phase = this.phaseAt(Date.now() + this.lead);
    const onTime = this.phase === "onTime";
    holdingStill(() => {
      document
        .querySelector("[data-deadline] .tag")
        ?.toggleAttribute("hidden", this.phase !== this.printedPhase);
      for (const line of partOfPage(this.box).querySelectorAll("[data-risk]")) {
        const atTop = line.getAttribute("data-risk") === "past-due";
        const text = atTop && onTime ? "" : this.stakes[this.phase];
        if (line.textContent !== text) {
          line.textContent = text;
        }
        line.toggleAttribute("hidden", text === "");
        if (!atTop) {
          line.className = onTime && !this.stakes.replacing ? "help" : "notice warning";
        }
      }
    });
  }
}
