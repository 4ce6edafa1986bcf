// Sends the edits to the server, one batch at a time, and shows what comes back.

import { morph } from "./morph.js";
import { showDocument } from "./paper.js";
import { post, Refusal, Stopped, toast } from "./server.js";
import { advance, isUnsaved, keep, state, travel } from "./typing.js";

const LOOK_EVERY_MS = 2000; // for a change to the files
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
    const answer = await post("sync", { base, working, edits, save, columns, shown });
    advance(edits, answer);
    await show(answer);
    return answer;
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    if (!(error instanceof Stopped)) toast(error.problems);
  } finally {
    showState();
    const wait = Math.max(LOOK_EVERY_MS, 10 * (performance.now() - started));
    timer = setTimeout(() => document.hidden || refresh(), Math.min(wait, 3 * LOOK_EVERY_MS));
  }
}

async function show(answer) {
  if (answer.document) await showDocument(answer.document);
  shown = answer.version;
  if (answer.notice) notices.insertAdjacentHTML("beforeend", answer.notice);
  const parts = document.createElement("template");
  parts.innerHTML = answer.parts;
  for (const part of [...parts.content.children]) {
    // The form would lose what has been typed since. The next answer brings it.
    if (part.id !== "form" || !state.pending.length) morph(document.getElementById(part.id), part);
  }
  if (focusNext && !state.pending.length) {
    reveal(focusNext);
    focusNext = null;
  }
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
