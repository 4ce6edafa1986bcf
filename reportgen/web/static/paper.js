// The live document. It is changed in place, so that the reader's place stays, and scaled to fit.

import { morph } from "./morph.js";

const NATURAL_WIDTH_PX = 850; // a sheet of Letter or A4, and a little of the desk
const frame = document.getElementById("document");

const loaded = new Promise((resolve) => {
  if (document.readyState === "complete") resolve();
  else addEventListener("load", resolve);
});

export async function showDocument(html) {
  await loaded;
  const shown = frame.contentDocument;
  // The frame's own parser works under the frame's policy, which allows the document's styles.
  const next = new frame.contentWindow.DOMParser().parseFromString(html, "text/html");
  const watcher = new MutationObserver(() => {});
  watcher.observe(shown.body, { subtree: true, childList: true, characterData: true });
  morph(shown.documentElement, next.documentElement);
  if (frame.className) bringIntoView(watcher.takeRecords());
  watcher.disconnect();
  shown.onclick = followLink;
  frame.className = "filled";
}

/** The first change, unless one can be seen already. */
function bringIntoView(changes) {
  const view = frame.contentWindow;
  const boxes = changes
    .map(({ target, addedNodes }) => addedNodes[0] ?? target)
    .map((node) => (node.getBoundingClientRect ? node : node.parentElement)?.getBoundingClientRect())
    .filter((box) => box?.height);
  if (!boxes.length || boxes.some((box) => box.bottom > 0 && box.top < view.innerHeight)) return;
  view.scrollBy({ top: boxes[0].top - view.innerHeight / 3, behavior: "smooth" });
}

/** No link leads out of the document. */
function followLink(event) {
  const link = event.target.closest("a[href]");
  if (!link) return;
  event.preventDefault();
  link.ownerDocument.getElementById(decodeURIComponent(link.hash.slice(1)))?.scrollIntoView();
}

function fit() {
  const { clientWidth, clientHeight } = frame.parentElement;
  const scale = Math.min(1, clientWidth / NATURAL_WIDTH_PX) || 1;
  frame.style.width = `${clientWidth / scale}px`;
  frame.style.height = `${clientHeight / scale}px`;
  frame.style.transform = `scale(${scale})`;
}

if (frame) new ResizeObserver(fit).observe(frame.parentElement);
