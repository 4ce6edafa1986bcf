// The list of a folder's reports. The search stays in the address, for the Back button.

import { follow, replaceLiveParts } from "./live.js";

const search = document.getElementById("search");

/** Without case or accents. */
function fold(text) {
  return text.normalize("NFKD").replace(/\p{Mark}/gu, "").toLowerCase();
}

function filter() {
  const words = fold(search.value).split(/\s+/);
  const rows = [...document.querySelectorAll("#reports tbody tr")];
  for (const row of rows) {
    const text = fold(row.textContent);
    row.hidden = !words.every((word) => text.includes(word));
  }
  const shown = rows.filter((row) => !row.hidden).length;
  const all = `${rows.length} report${rows.length === 1 ? "" : "s"}`;
  document.getElementById("count").textContent = shown < rows.length ? `${shown} of ${all}` : all;
  document.getElementById("no-match")?.toggleAttribute("hidden", shown > 0);
}

search.value = new URLSearchParams(location.search).get("q") ?? "";
search.addEventListener("input", () => {
  filter();
  history.replaceState(null, "", search.value ? `?q=${encodeURIComponent(search.value)}` : "/");
});
search.addEventListener("keydown", (event) => {
  if (event.key === "Enter") document.querySelector("#reports tbody tr:not([hidden]) a")?.click();
});
filter();
follow((page) => {
  replaceLiveParts(page);
  filter();
});
