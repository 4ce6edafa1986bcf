// Forms that are sent as a whole, and links that download.

import { ask, busy, download, encoded, paragraphs, post, toast } from "./server.js";

const KEPT = "textarea[name], input[type=text][name]";

async function valuesOf(form) {
  const values = {};
  for (const input of form.querySelectorAll("[name]")) {
    if (input.type === "file") values[input.name] = input.files[0] ? await encoded(input.files[0]) : null;
    else values[input.name] = input.type === "checkbox" ? input.checked : input.value;
  }
  return values;
}

async function submit(form) {
  const { confirm, why, yes } = form.dataset;
  if (confirm && !(await ask(confirm, [why], yes))) return;
  if (form.dataset.doing) toast([form.dataset.doing]);
  const [url, values] = [form.getAttribute("action"), await valuesOf(form)];
  const answer = await post(url, values).catch(async (refusal) => {
    if (!refusal.doubts) throw refusal;
    const goesOn = await ask("Are you sure?", refusal.doubts, `${yes} all the same`);
    return goesOn && post(url, { ...values, confirmed: true });
  });
  if (!answer) return;
  for (const input of form.querySelectorAll(KEPT)) sessionStorage.removeItem(nameOf(input));
  sessionStorage.setItem("notes", JSON.stringify(answer.notes));
  if (new URL(answer.go, location).pathname === location.pathname) location.reload();
  else location.assign(answer.go);
  await new Promise(() => {}); // busy until the next page is there
}

function showProblems(form, problems) {
  form.querySelector(".refusal")?.remove();
  document.getElementById("toasts").replaceChildren();
  const box = Object.assign(document.createElement("div"), { role: "alert", tabIndex: -1 });
  box.className = "callout error refusal whole";
  box.append(...paragraphs(problems));
  form.querySelector(".buttons").before(box);
  box.focus();
}

function nameOf(input) {
  return `${location.pathname}#${input.id}`;
}

document.addEventListener("submit", (event) => {
  event.preventDefault();
  const form = event.target;
  if ("query" in form.dataset) location.search = new URLSearchParams(new FormData(form));
  else busy(form.querySelector("button"), () => submit(form), (texts) => showProblems(form, texts));
});

document.addEventListener("click", (event) => {
  const link = event.target.closest("a[data-download]");
  if (!link) return;
  event.preventDefault();
  busy(link, () => download(link.href));
});

document.addEventListener("input", ({ target }) => {
  if (target.matches(KEPT)) sessionStorage.setItem(nameOf(target), target.value);
});
for (const input of document.querySelectorAll(KEPT)) {
  if (input.value === input.defaultValue) input.value = sessionStorage.getItem(nameOf(input)) ?? input.value;
}

const file = document.querySelector("[data-typing]")?.dataset.typing;
if (file && localStorage.getItem(file)) document.getElementById("unsaved").hidden = false;
