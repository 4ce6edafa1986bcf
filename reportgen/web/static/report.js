// The page of one report.

import { saveAttachment } from "./attachment.js";
import { follow, replaceLiveParts } from "./live.js";
import { keepingPlace, prepare, start } from "./sheets.js";

const button = document.getElementById("pdf");
const panel = document.getElementById("panel");
const refusal = document.getElementById("no-pdf");

async function show(page) {
  const swapDraft = await prepare(page);
  keepingPlace(() => {
    replaceLiveParts(page);
    swapDraft();
  });
}

async function downloadPdf(event) {
  event.preventDefault();
  if (button.ariaBusy) return;
  const label = button.textContent;
  button.ariaBusy = "true";
  button.textContent = "Making PDF…";
  try {
    const response = await fetch(button.href);
    if (response.ok) await saveAttachment(response);
    else refuse(await response.text());
  } catch {
    refuse('The preview has stopped. Run "reportgen preview" again.');
  } finally {
    button.ariaBusy = null;
    button.textContent = label;
  }
}

function refuse(reason) {
  refusal.querySelector("pre").textContent = reason;
  refusal.showModal();
}

/** The browser's own jump would move the draft too. */
function scrollPanel(event) {
  const link = event.target.closest(".to-do a");
  if (!link) return;
  event.preventDefault();
  panel.scrollTo({ top: panel.querySelector(link.hash).offsetTop, behavior: "smooth" });
}

panel.addEventListener("click", scrollPanel);
button.addEventListener("click", downloadPdf);
refusal.querySelector("button").addEventListener("click", () => refusal.close());
start().then(() => follow(show));
