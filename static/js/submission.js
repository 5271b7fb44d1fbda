/**
 * The staff's page of one student's work. Arrow keys lead to the next and previous students, and a
 * typed comment is kept however the page is left.
 */
const form = /** @type {HTMLFormElement} */ (document.getElementById("form"));
const comment = /** @type {HTMLTextAreaElement} */ (form.elements.namedItem("comment"));
const key = `comment ${location.pathname}`;
const refused = form.hasAttribute("data-refused");
const saved = (form.dataset.saved ?? "").trimEnd();
let leaving = false;

/** @type {Record<string, string>} */
const STEPS = { ArrowLeft: "previous", ArrowRight: "next" };

const isEdited = () => comment.value.trimEnd() !== saved;

/** @param {string} step */
const buttonFor = (step) =>
  /** @type {HTMLElement | null} */ (form.querySelector(`[data-step=${step}]`));

/**
 * Back, a reload and a failed post do not save the form, so the tab keeps a copy of the text, with
 * the saved comment that it was typed over.
 */
function keepCopy() {
  try {
    if (isEdited()) {
      sessionStorage.setItem(
        key,
        JSON.stringify({ text: comment.value, over: saved, sent: leaving }),
      );
    } else {
      sessionStorage.removeItem(key);
    }
  } catch {
    // Without storage, the question before leaving still guards the text.
  }
}

/** @returns {{text: string, over: string, sent: boolean} | null} */
function recallCopy() {
  try {
    return JSON.parse(sessionStorage.getItem(key) ?? "null");
  } catch {
    return null;
  }
}

function restoreCopy() {
  // After a change of language or a refusal, the page itself has the newest text.
  const copy = isEdited() ? null : recallCopy();
  if (copy?.over === saved) {
    comment.value = copy.text;
  } else if (copy && !copy.sent && copy.text.trimEnd() !== saved) {
    // Someone has saved another comment since, and neither may be lost.
    comment.value = `${saved}\n${copy.text}`.trim();
  }
  form.querySelector("[data-restored]")?.toggleAttribute("hidden", !isEdited());
  keepCopy();
}

/**
 * While the comment is edited, a link posts the form, which saves it and then goes there.
 * @param {MouseEvent} event
 */
function followThroughForm(event) {
  const link = event.target instanceof Element ? event.target.closest("a[href]") : null;
  const elsewhere = event.ctrlKey || event.metaKey || event.shiftKey;
  if (!(link instanceof HTMLAnchorElement) || elsewhere || link.hasAttribute("download")) {
    return;
  }
  if (link.closest(".notice.error .actions")) {
    // The choice to take a colleague's version.
    comment.value = saved;
    keepCopy();
  } else if (isEdited() && !refused && !link.getAttribute("href")?.startsWith("#")) {
    event.preventDefault();
    const go = document.createElement("button");
    go.name = "go";
    go.value = `/${link.pathname.slice(form.dataset.root?.length)}${link.search}`;
    go.hidden = true;
    form.append(go);
    go.click();
  }
}

/** @param {KeyboardEvent} event */
function step(event) {
  const { target, key: pressed, ctrlKey, metaKey, altKey, shiftKey } = event;
  if (target === comment && pressed === "Enter" && (ctrlKey || metaKey)) {
    (buttonFor("next") ?? form.querySelector("button.primary"))?.click();
  }
  const usesArrows =
    target instanceof Element && target.closest("input, textarea, select, [tabindex='0'], .replay");
  if (
    STEPS[pressed] &&
    !usesArrows &&
    !(ctrlKey || metaKey || altKey || shiftKey || event.repeat)
  ) {
    buttonFor(STEPS[pressed])?.click();
  }
}

restoreCopy();
comment.addEventListener("input", keepCopy);
document.addEventListener("click", followThroughForm);
document.addEventListener("keydown", step);
form.addEventListener("submit", () => {
  leaving = true;
  keepCopy();
});
addEventListener("beforeunload", (event) => {
  if (!leaving && isEdited()) {
    event.preventDefault();
  }
});
document.querySelector("[data-keys]")?.removeAttribute("hidden");
