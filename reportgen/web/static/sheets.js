// The draft's frame: as tall as its document, so that the window scrolls, and scaled to fit.

const sheets = document.getElementById("sheets");
const NATURAL_WIDTH_PX = 850; // a sheet of Letter or A4, and a little of the desk
const LARGEST_SCALE = 1.1;

let frame = sheets.querySelector("iframe");
let scale = 1;

/** Load the draft that `page` names, out of sight. The result puts it in the old one's place. */
export async function prepare(page) {
  const next = page.querySelector("#sheets iframe");
  if (!next || next.getAttribute("src") === frame?.getAttribute("src")) return () => {};
  next.className = "loading";
  await new Promise((resolve) => {
    next.addEventListener("load", resolve);
    sheets.append(next);
  });
  if (!next.contentDocument) {
    next.remove();
    throw new Error("The server went away while the draft was loading.");
  }
  await makeReady(next);
  return () => {
    frame?.remove();
    frame = next;
    next.className = "";
    fit();
  };
}

/** Run `change`, and leave the reader at the same part of the draft. */
export function keepingPlace(change) {
  const place = scrollY > 0 && frame?.contentDocument?.body ? placeInView() : null;
  change();
  if (!place) return;
  const landmark = frame.contentDocument.getElementById(place.id);
  const top = landmark ? topOf(landmark) - place.offset * scale : sheetsTop() - place.sheetsTop;
  if (Math.abs(top) >= 1) scrollBy(0, top);
}

/** The last element with an id that has passed the top of the window. */
function placeInView() {
  if (sheetsTop() > 0) return null;
  const passed = [...frame.contentDocument.querySelectorAll("[id]")].filter(
    (element) => element.offsetHeight && topOf(element) <= 0,
  );
  const landmark = passed.at(-1);
  return { id: landmark?.id, offset: landmark && topOf(landmark) / scale, sheetsTop: sheetsTop() };
}

function sheetsTop() {
  return sheets.getBoundingClientRect().top;
}

function topOf(element) {
  return sheetsTop() + element.getBoundingClientRect().top * scale;
}

async function makeReady(loaded) {
  const draft = loaded.contentDocument;
  draft.documentElement.style.cssText = "overflow: hidden; background: none";
  draft.body.style.background = "none";
  draft.addEventListener("click", followLink);
  measure(loaded); // laying it out starts the loading of its fonts
  await draft.fonts.ready;
  measure(loaded);
}

function measure(loaded) {
  const root = loaded.contentDocument.documentElement;
  loaded.style.width = `${NATURAL_WIDTH_PX}px`;
  loaded.style.width = `${Math.max(NATURAL_WIDTH_PX, root.scrollWidth)}px`;
  loaded.style.height = `${root.scrollHeight}px`;
}

function fit() {
  if (!frame?.style.height) return;
  scale = Math.min(LARGEST_SCALE, sheets.clientWidth / frame.offsetWidth);
  const left = (sheets.clientWidth - frame.offsetWidth * scale) / 2;
  frame.style.transform = `translateX(${Math.round(left)}px) scale(${scale})`;
  sheets.style.height = `${frame.offsetHeight * scale}px`;
}

/** Links within the draft scroll the window. No link leads out of it. */
function followLink(event) {
  const link = event.target.closest("a[href]");
  if (!link) return;
  event.preventDefault();
  const target = link.ownerDocument.getElementById(decodeURIComponent(link.hash.slice(1)));
  if (target) scrollBy(0, topOf(target) - 2 * document.querySelector(".bar").offsetHeight);
}

/** Resolves once the draft that came with the page is in place. */
export async function start() {
  addEventListener("resize", () => keepingPlace(fit));
  if (document.readyState !== "complete") {
    await new Promise((resolve) => addEventListener("load", resolve));
  }
  if (frame?.contentDocument) await makeReady(frame);
  fit();
  keepPlaceOverReloads();
}

/** The browser would try before the frame has its height. */
function keepPlaceOverReloads() {
  history.scrollRestoration = "manual";
  if (performance.getEntriesByType("navigation")[0]?.type !== "navigate") {
    scrollTo(0, Number(sessionStorage.getItem(location.pathname)));
  }
  addEventListener("pagehide", () => sessionStorage.setItem(location.pathname, scrollY));
}
