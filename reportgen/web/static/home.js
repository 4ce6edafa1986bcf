// The workbench's list, and work on all the reports that it shows.

import "./actions.js";
import "./list.js";
import { ask, busy, linesOf, request } from "./server.js";

const dialog = document.getElementById("batch");
const [title, progress, count, outcomes] = dialog.children;
const close = dialog.querySelector("button");

async function run(button) {
  const job = button.dataset.batch;
  const rows = `#reports tr[data-${job === "build" ? "name" : "issued"}]:not([hidden])`;
  const reports = [...document.querySelectorAll(rows)].map((row) => row.dataset.name);
  if (!reports.length) return ask(button.textContent, ["The list shows no such report."]);
  const stop = new AbortController();
  const response = await request("/batch", { job, reports }, stop.signal);
  title.textContent = button.textContent;
  close.textContent = "Stop";
  outcomes.replaceChildren();
  dialog.onclose = () => stop.abort();
  dialog.showModal();
  try {
    await show(linesOf(response));
    count.textContent += ". The files are in the folder “output”.";
  } catch {
    count.textContent += ". It was stopped.";
  }
  close.textContent = "Close";
}

async function show(lines) {
  let [done, faults] = [0, 0];
  for await (const { total, row, fine } of lines) {
    if (row) outcomes.insertAdjacentHTML(fine ? "beforeend" : "afterbegin", row);
    else progress.max = total;
    done += Boolean(row);
    faults += fine === false;
    progress.value = done;
    count.textContent = `${done} of ${progress.max} done${faults ? `, ${faults} to look at` : ""}`;
  }
}

close.addEventListener("click", () => dialog.close());
for (const button of document.querySelectorAll("[data-batch]")) {
  button.addEventListener("click", () => busy(button, () => run(button)));
}
