// The editor: each thing that the user does to the form, as an edit.

import "./grid.js";
import { ask, busy, download, encoded, post, toast } from "./server.js";
import { edit, refresh, reveal, save, settled, showState, step } from "./sync.js";
import { isUnsaved } from "./typing.js";

const parsed = (element, name) => JSON.parse(element.dataset[name]);

function typed(input) {
  const value = "lines" in input.dataset ? input.value.split("\n") : input.value;
  if ("neverBlank" in input.dataset && !value.trim()) return;
  edit([{ keys: parsed(input, "keys"), value, typed: !input.matches("select") }]);
}

async function pressed(button) {
  const { confirm } = button.dataset;
  if (button.ariaDisabled || (confirm && !(await ask(`${button.textContent}?`, [confirm], "Go on")))) return;
  // A button's edits are as old as the form, so it waits for what was done before it.
  if (!(await settled())) return toast(["This button needs the workbench, which has stopped."]);
  if (!button.isConnected) return;
  // Until the form is drawn anew, the places that the other buttons name may have moved.
  for (const each of document.querySelectorAll("#form button[data-edits]")) each.ariaDisabled = true;
  edit(parsed(button, "edits"), button.dataset.focus);
  if (button.closest("#notices")) button.closest("li").remove();
}

async function uploaded(keys, file, asFigure) {
  const { name } = await post("upload", { key: keys[0], file: await encoded(file) });
  if (!asFigure) return edit([{ keys, value: name }]);
  const value = { file: name, caption: file.name.replace(/\.[^.]*$/, "") };
  return edit([{ keys, value }], ["f", ...keys, "caption"].join("-"));
}

async function uploadBy(input, file) {
  const { confirm } = input.dataset;
  const work = () => uploaded(parsed(input, "upload"), file, "asFigure" in input.dataset);
  if (!confirm || (await ask(`Use ${file.name}?`, [confirm], "Go on"))) await busy(input.parentElement, work);
  input.value = "";
}

async function addPair(row) {
  const [name, value] = row.querySelectorAll("input");
  const empty = [name, value].find((input) => !input.value.trim());
  if (empty) return empty.focus();
  const keys = [...parsed(row, "newPair"), name.value.trim()];
  const done = value.files ? uploaded(keys, value.files[0]) : edit([{ keys, value: value.value }]);
  name.value = value.value = "";
  await done;
}

async function remember(button) {
  toast((await post("remember", parsed(button, "remember"))).notes);
  await refresh();
}

function today(button) {
  const input = document.getElementById(button.dataset.today);
  input.value = new Date().toLocaleDateString("sv"); // which writes 2026-03-10
  typed(input);
}

/** Other pages, and downloads, are made from the file, so it is saved first. */
async function leave(link) {
  if (isUnsaved() && !(await save())) return toast(["The file could not be saved yet."]);
  if ("download" in link.dataset) await download(link.href);
  else location.assign(link.href);
}

function arrange(chosen) {
  for (const button of document.querySelectorAll("[data-layout]")) {
    const isOn = button === chosen && button.ariaPressed !== "true";
    button.ariaPressed = document.getElementById("editor").classList.toggle(button.dataset.layout, isOn);
  }
}

const CLICKS = {
  "button[data-edits]": pressed,
  "[data-new-pair] button": (button) => addPair(button.parentElement),
  "[data-remember]": remember,
  "[data-today]": today,
  "[data-dismiss]": (button) => showState(button.parentElement.remove()),
  "a[data-leaves]": leave,
  "a[data-download]:not([data-leaves])": (link) => download(link.href),
  "a[href^='#']": (link) => reveal(link.hash.slice(1)),
  "#save": save,
  "#undo": () => step("undo"),
  "#redo": () => step("redo"),
  "[data-layout]": arrange,
};

document.addEventListener("click", (event) => {
  for (const [selector, act] of Object.entries(CLICKS)) {
    const control = event.target.closest(selector);
    if (!control) continue;
    event.preventDefault();
    if (control.matches("#undo, #redo")) act();
    else busy(control, () => act(control));
  }
});

document.addEventListener("input", ({ target }) => {
  const { keys, tick, edits, upload } = target.dataset;
  if (keys) typed(target);
  if (tick) edit([{ keys: JSON.parse(tick), value: target.value, tick: target.checked }]);
  if (edits) edit(JSON.parse(edits));
  if (upload && target.files[0]) uploadBy(target, target.files[0]);
});

document.addEventListener("keydown", (event) => {
  const row = event.target.closest("[data-new-pair]");
  if (row && event.key === "Enter" && event.target.matches("input:not([type=file])")) addPair(row);
  const list = event.shiftKey ? "redo" : "undo";
  const act = { s: save, z: () => step(list), y: () => step("redo") }[event.key?.toLowerCase()];
  if (!act || !(event.ctrlKey || event.metaKey) || event.altKey) return;
  if (row && act !== save) return; // what is typed there is not yet in the file
  event.preventDefault();
  act();
});

document.addEventListener("dblclick", ({ target }) => {
  if (target.matches(".sheet td")) toast([document.getElementById("table-hint").textContent]);
});

// A file goes to the field that it is dropped on, and otherwise to the photos or the radios.
document.addEventListener("dragover", (event) => event.preventDefault());
document.addEventListener("drop", (event) => {
  const [file] = event.dataTransfer.files;
  if (!file || event.target.matches("input[type=file]")) return;
  event.preventDefault();
  const section = file.type.startsWith("image/") ? "f-figures" : "f-radios";
  const near = event.target.closest(".field")?.querySelector("[data-upload]");
  const input = near ?? document.querySelector(`#${section} > p [data-upload]`);
  if (!input) return;
  if (!near) reveal(section);
  uploadBy(input, file);
});

if (isUnsaved()) toast(["Your typing from before is back. It has not been saved."]);
for (const input of document.querySelectorAll(":is(input, textarea)[data-keys]")) {
  if (input.value !== input.defaultValue) typed(input); // before this script had loaded
}
showState();
refresh();
if (location.hash) reveal(location.hash.slice(1));
