// The working copy of the file in this tab. It outlives a reload, and a stopped server.

const { base, typing: file } = document.getElementById("editor").dataset;
const MOST_STEPS = 100;
const PAUSE_MS = 1500; // typing in one field without such a pause is one step to undo

const fresh = { base, working: base, pending: [], undo: [], redo: [], notices: "", columns: [] };
const stored = JSON.parse(sessionStorage.getItem(file) ?? localStorage.getItem(file));
const isCurrent = stored && (isUnsaved(stored) || stored.base === base);

export const state = isCurrent ? { ...fresh, ...stored } : fresh;
let last = {};
let left = isCurrent && isUnsaved(stored) ? localStorage.getItem(file) : null;

export function isUnsaved({ base, working, pending } = state) {
  return working !== base || pending.length > 0;
}

/** In this tab; and what is unsaved also for the next one, if this one is closed. */
export function keep() {
  const essential = JSON.stringify({ ...state, undo: [], redo: [] });
  try {
    if (isUnsaved()) localStorage.setItem(file, (left = essential));
    else if (localStorage.getItem(file) === left) localStorage.removeItem(file);
    sessionStorage.setItem(file, essential);
    sessionStorage.setItem(file, JSON.stringify(state));
  } catch (error) {
    if (error.name !== "QuotaExceededError") throw error;
  }
}

/** Take the server's answer to `edits`, which were the first of those pending. */
export function advance(edits, answer) {
  const step = { field: JSON.stringify(edits[0]?.keys), at: Date.now() };
  const goesOn = edits[0]?.typed && step.field === last.field && step.at - last.at < PAUSE_MS;
  if (answer.outside) {
    [state.undo, state.redo] = [[], []]; // going back would undo someone else's change
  } else if (answer.working !== state.working) {
    if (!goesOn) state.undo = [...state.undo.slice(-MOST_STEPS), state.working];
    state.redo = [];
    last = step;
  }
  state.pending.splice(0, edits.length);
  Object.assign(state, { base: answer.base, working: answer.working });
}

/** Go one step from the list "undo" or "redo". */
export function travel(from) {
  if (!state[from].length) return;
  state[from === "undo" ? "redo" : "undo"].push(state.working);
  state.working = state[from].pop();
  last = {};
}
