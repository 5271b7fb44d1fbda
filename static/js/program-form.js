/** Helps with a pasted program: puts a starting file in its place, and guards unsent changes. */

const form = document.getElementById("form");
const code = document.getElementById("code");
const language = document.getElementById("language");
const insert = document.querySelector("[data-starter]");

if (
  form &&
  code instanceof HTMLTextAreaElement &&
  language instanceof HTMLSelectElement &&
  insert instanceof HTMLButtonElement
) {
  let inserted = "";
  let sending = false;

  const offer = () => {
    insert.hidden = language.value === "";
  };
  offer();
  language.addEventListener("change", offer);

  insert.addEventListener("click", async () => {
    if (code.value.trim() === "" || code.value === inserted || confirm(insert.dataset.question)) {
      const response = await fetch(insert.dataset.starter + language.value).catch(() => null);
      if (response?.ok) {
        inserted = await response.text();
        code.value = inserted;
      }
    }
  });

  // It listens above the form, and so hears last whether the post has been held back.
  addEventListener("submit", (event) => {
    sending = event.target === form && !event.defaultPrevented;
  });
  addEventListener("beforeunload", (event) => {
    if (!sending && code.value !== code.defaultValue && code.value !== inserted) {
      event.preventDefault();
    }
  });
}
