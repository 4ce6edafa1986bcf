// Requests to the workbench, and telling the user how they went.

import { saveAttachment } from "./attachment.js";

const csrf = document.querySelector("meta[name=csrf]").content;
const offline = document.getElementById("offline");
const TOAST_MS = 7000;

/** The server did not do it, for reasons that the user can read. */
export class Refusal extends Error {
  constructor(problems, { doubts, status } = {}) {
    super(problems.join("\n"));
    Object.assign(this, { problems, doubts, status });
  }
}

export class Stopped extends Refusal {
  constructor() {
    super(["The workbench has stopped. Start it again, and open the address that it prints."]);
  }
}

export async function request(url, body, signal) {
  const headers = { "Content-Type": "application/json", "X-CSRF-Token": csrf };
  const options = body
    ? { method: "POST", headers, body: JSON.stringify(body), signal }
    : { headers: { Accept: "application/json, */*" } }; // so that a refusal comes as data
  const response = await fetch(url, options).catch(() => null);
  if (signal?.aborted) throw new Refusal([]);
  if (response?.headers.has("X-Reload")) location.reload(); // a new run has let this browser in
  offline.hidden = Boolean(response) && ![401, 403, 503].includes(response.status);
  if (!offline.hidden) throw new Stopped();
  const { ok, status } = response;
  if (ok) return response;
  if (!response.headers.get("Content-Type").includes("json")) {
    throw new Refusal([await response.text()], { status });
  }
  const { problems = [], doubts } = await response.json();
  throw new Refusal(problems, { doubts, status });
}

export async function post(url, body) {
  return (await request(url, body)).json();
}

/** Each line of JSON, as it arrives. */
export async function* linesOf(response) {
  const reader = response.body.pipeThrough(new TextDecoderStream()).getReader();
  let rest = "";
  for (let part; !(part = await reader.read()).done; ) {
    const lines = part.value.split("\n");
    lines[0] = rest + lines[0];
    rest = lines.pop();
    yield* lines.map((line) => JSON.parse(line));
  }
}

/** A file as the server takes it. */
export function encoded(file) {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve({ name: file.name, content: reader.result.split(",")[1] ?? "" });
    reader.onerror = () => reject(new Refusal([`"${file.name}" cannot be read. Close it elsewhere.`]));
    if (file.size > 30 * 2 ** 20) reject(new Refusal([`"${file.name}" is larger than 30 MB.`]));
    else reader.readAsDataURL(file);
  });
}

export async function download(url) {
  await saveAttachment(await request(url));
}

export function paragraphs(texts) {
  return texts.map((text) => Object.assign(document.createElement("p"), { textContent: text }));
}

export function toast(texts) {
  if (!texts.length) return;
  const box = document.createElement("div");
  box.append(...paragraphs(texts));
  document.getElementById("toasts").replaceChildren(box);
  if (texts.length === 1) return void setTimeout(() => box.remove(), TOAST_MS);
  // More than a confirmation must be read, however long that takes.
  const close = Object.assign(document.createElement("button"), { textContent: "Got it" });
  Object.assign(close, { className: "button plain", onclick: () => box.remove() });
  box.append(close);
}

/** Resolves to whether the user said `yes`. Without `yes`, it only tells. */
export function ask(title, texts, yes) {
  const dialog = document.getElementById("question");
  const [agree, cancel] = dialog.querySelectorAll("button");
  dialog.querySelector("h2").textContent = title;
  dialog.querySelector("div").replaceChildren(...paragraphs(texts));
  Object.assign(agree, { textContent: yes ?? "", hidden: !yes });
  cancel.textContent = yes ? "Cancel" : "Close";
  for (const button of [agree, cancel]) button.onclick = () => dialog.close(button.value);
  dialog.returnValue = "";
  dialog.showModal();
  return new Promise((resolve) => (dialog.onclose = () => resolve(Boolean(dialog.returnValue))));
}

/** Run `work` once at a time for `control`, and show a refusal with `tell`. */
export async function busy(control, work, tell = (texts) => ask("That did not work", texts)) {
  if (control.ariaBusy) return;
  control.ariaBusy = "true";
  try {
    await work();
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    tell(error.problems);
  } finally {
    control.ariaBusy = null;
  }
}

// The token has become a cookie, and must not stay in the history or in a bookmark.
if (new URLSearchParams(location.search).has("token")) history.replaceState(null, "", location.pathname);
toast(JSON.parse(sessionStorage.getItem("notes") ?? "[]"));
sessionStorage.removeItem("notes");
