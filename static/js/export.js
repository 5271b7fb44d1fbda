/** Keeps the export page's counts and names those of the chosen group. */
const form = document.querySelector("form#export");
const group = document.querySelector("select#group");
if (form instanceof HTMLFormElement && group instanceof HTMLSelectElement) {
  document.querySelector("#show-group")?.setAttribute("hidden", "");
  group.addEventListener("change", () => showGroup(form, group));
}

/**
 * @param {HTMLFormElement} form
 * @param {HTMLSelectElement} group
 */
async function showGroup(form, group) {
  const asked = group.value;
  const address = `?${new URLSearchParams({ group: asked })}`;
  form.setAttribute("aria-busy", "true");
  const html = await fetch(address)
    .then((answer) => answer.text())
    .catch(() => "");
  if (group.value !== asked) {
    return;
  }
  const parts = new DOMParser()
    .parseFromString(html, "text/html")
    .querySelectorAll("[data-of-group]");
  if (parts.length === 0) {
    // The page itself will say what went wrong.
    form.submit();
    return;
  }
  for (const part of parts) {
    document.getElementById(part.id)?.replaceWith(part);
  }
  form.removeAttribute("aria-busy");
  history.replaceState(null, "", address);
  // The language switch would otherwise lead back to the earlier group.
  const language = document.querySelector("a.language");
  if (language instanceof HTMLAnchorElement) {
    language.search = `${address}&lang=${language.lang}`;
  }
}
