// Sends the edits to the server, one batch at a time, and shows what comes back.

import { morph, resetFields } from "./morph.js";
import { showDocument } from "./paper.js";
import { linesOf, Refusal, request, Stopped, toast } from "./server.js";
import { advance, isUnsaved, keep, state, travel } from "./typing.js";

const LOOK_EVERY_MS = 2000; // for a change to the files
const NEVER_TAKEN = [400, 413]; // such edits would hold up all that follow
const notices = document.getElementById("notices");

let queue = Promise.resolve();
let [shown, focusNext, timer] = ["", null, null];

/** `edits` are applied in order. `focus` is the id of what they make. */
export function edit(edits, focus) {
  state.pending.push(...edits);
  focusNext = focus ?? focusNext;
  showState();
  return inTurn(() => state.pending.length && exchange());
}

export const refresh = () => inTurn(() => exchange());

/** Resolves to whether the file now holds what the form shows. */
export const save = () => inTurn(async () => (await exchange(true))?.saved);

/** Resolves to whether the form shows every edit so far. */
export const settled = () => inTurn(() => !state.pending.length);

export function step(list) {
  return inTurn(async () => {
    if (state.pending.length && !(await exchange())) return;
    travel(list);
    await exchange();
  });
}

function inTurn(work) {
  const outcome = queue.then(work);
  queue = outcome.catch(reportError);
  return outcome;
}

async function exchange(save = false) {
  clearTimeout(timer);
  const [edits, started] = [[...state.pending], performance.now()];
  const { base, working, columns } = state;
  try {
    const lines = linesOf(await request("sync", { base, working, edits, save, columns, shown }));
    const answer = (await lines.next()).value;
    advance(edits, answer);
    if (answer.notice) notices.insertAdjacentHTML("beforeend", answer.notice);
    if (answer.document) await showDocument(answer.document);
    shown = answer.version;
    for await (const { parts } of lines) showParts(parts);
    return answer;
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    if (!(error instanceof Stopped)) toast(error.problems);
    if (NEVER_TAKEN.includes(error.status)) state.pending.splice(0, edits.length);
  } finally {
    showState();
    const wait = Math.max(LOOK_EVERY_MS, 10 * (performance.now() - started));
    timer = setTimeout(() => document.hidden || refresh(), Math.min(wait, 3 * LOOK_EVERY_MS));
  }
}

function showParts(html) {
  const parts = document.createElement("template");
  parts.innerHTML = html;
  for (const part of [...parts.content.children]) {
    // The form would lose what has been typed since. The next answer brings it.
    if (part.id !== "form" || !state.pending.length) morph(document.getElementById(part.id), part);
  }
  if (state.pending.length) return;
  resetFields(document.getElementById("form"));
  reveal(focusNext);
  focusNext = null;
}

export function showState() {
  state.notices = notices.innerHTML;
  keep();
  document.getElementById("saved").textContent = isUnsaved() ? "Not saved" : "Saved";
  document.getElementById("undo").ariaDisabled = !state.undo.length && !state.pending.length;
  document.getElementById("redo").ariaDisabled = !state.redo.length;
}

/** Go to a field or a section, or to what holds it, through any folds. */
export function reveal(id) {
  let target;
  while (id && !(target = document.getElementById(id))) id = id.split("-").slice(0, -1).join("-");
  if (!target) return;
  for (let fold = target; (fold = fold.parentElement.closest("details")); ) fold.open = true;
  const isSection = target.matches("section");
  const input = isSection ? target : (target.querySelector("input, select, textarea") ?? target);
  input.focus({ preventScroll: true });
  target.scrollIntoView({ block: isSection ? "start" : "center" });
}

notices.innerHTML = state.notices;
addEventListener("focus", refresh);
document.addEventListener("visibilitychange", () => document.hidden || refresh());
