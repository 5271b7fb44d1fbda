/** Saves a form of plain fields, such as written answers or the counts, as it is typed. */
import { fill, labelOf } from "./cells.js";
import { keepOnServer } from "./server-draft.js";

/** @param {HTMLFormElement} form */
export function startDraftedFields(form) {
  const fields = /** @type {import("./cells.js").Field[]} */ ([
    ...form.querySelectorAll(".field > :is(input, textarea)"),
  ]);
  form.addEventListener("keydown", (event) => {
    const at = fields.indexOf(/** @type {HTMLInputElement} */ (event.target));
    if (event.key === "Enter" && fields[at] instanceof HTMLInputElement) {
      event.preventDefault();
      (fields[at + 1] ?? form.querySelector("[data-draft-actions] button"))?.focus();
      fields[at + 1]?.select();
    }
  });
  keepOnServer(form, {
    all: () => fields,
    restore(values) {
      for (const field of fields) {
        fill(field, values[field.name] ?? field.value);
      }
    },
    gaps: () =>
      fields
        .filter((field) => field.value.trim() === "")
        .map((field) => ({ id: field.id, text: labelOf(field) })),
  });
}
