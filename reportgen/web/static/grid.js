// The grid of radios: moving through it as in a spreadsheet, and pasting a table into it.

import { edit, refresh } from "./sync.js";
import { state } from "./typing.js";

const CELL = "#grid input";
const STYLES = /<style[^]*?<\/style>|\sstyle=("[^"]*"|'[^']*')/gi; // the page's policy refuses them
const RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹";

function neighbour(input, { key, shiftKey }) {
  const rows = [...document.querySelectorAll("#grid tr:has(input)")];
  const [row, column] = [rows.indexOf(input.closest("tr")), input.closest("td").cellIndex];
  const { selectionStart, selectionEnd, value } = input;
  const isWhole = selectionEnd - selectionStart === value.length;
  const [down, right] = {
    ArrowUp: [-1, 0],
    ArrowDown: [1, 0],
    Enter: [shiftKey ? -1 : 1, 0],
    ArrowLeft: !shiftKey && (isWhole || selectionEnd === 0) && [0, -1],
    ArrowRight: !shiftKey && (isWhole || selectionStart === value.length) && [0, 1],
  }[key] || [NaN, NaN];
  return rows[row + down]?.cells[column + right]?.querySelector("input");
}

/** Another of the kind of the last row, unless that is still empty. */
function addRowBelow(row) {
  if (![...row.querySelectorAll("input")].some((input) => input.value)) return;
  const keys = JSON.parse(row.querySelector("input").dataset.keys).slice(0, -1);
  keys.push(keys.pop() + 1);
  edit([{ keys, value: {} }], ["f", ...keys].join("-"));
}

/** As tab-separated lines. Word's plain text would break a cell of two paragraphs into two rows. */
function tableIn(clipboard) {
  const page = document.createElement("template");
  page.innerHTML = clipboard.getData("text/html").replace(STYLES, "");
  if (page.content.querySelectorAll("td, th").length < 2) return clipboard.getData("text/plain");
  for (const mark of page.content.querySelectorAll("sup")) {
    mark.textContent = mark.textContent.replace(/[0-9]/g, (digit) => RAISED[digit]);
  }
  for (const end of page.content.querySelectorAll("br, p")) end.after(" ");
  const blocks = page.content.querySelectorAll("table:not(table *), p:not(table *)");
  const rows = [...blocks].flatMap((block) => (block.rows ? cellsOf(block) : [[textOf(block)]]));
  return rows.map((row) => Array.from(row, (text) => quoted(text ?? "")).join("\t")).join("\n");
}

/** A cell that is merged downwards stands in each of its rows. */
function cellsOf(table) {
  const rows = [...table.rows].map(() => []);
  for (const [index, row] of [...table.rows].entries()) {
    let column = 0;
    for (const cell of row.cells) {
      while (column in rows[index]) column += 1;
      for (const covered of rows.slice(index, index + Math.max(cell.rowSpan, 1))) {
        for (let step = 0; step < cell.colSpan; step++) covered[column + step] = step ? "" : textOf(cell);
      }
    }
  }
  return rows;
}

const textOf = (element) => element.textContent.replace(/\s+/g, " ").trim();
const quoted = (text) => (text.includes('"') ? `"${text.replaceAll('"', '""')}"` : text);

document.addEventListener("keydown", (event) => {
  if (!event.target.matches(CELL)) return;
  const next = neighbour(event.target, event);
  if (!next && event.key === "Enter" && !event.shiftKey) addRowBelow(event.target.closest("tbody"));
  if (!next) return;
  event.preventDefault();
  next.focus();
  next.select();
});

document.addEventListener("focusin", ({ target }) => {
  if (!target.matches(CELL)) return;
  const { title } = target.closest("table").rows[0].cells[target.closest("td").cellIndex];
  document.getElementById("editor").style.setProperty("--column-hint", JSON.stringify(title));
});

document.addEventListener("paste", (event) => {
  const text = event.target.matches?.(CELL) && tableIn(event.clipboardData);
  if (!text || !/[\t\n]/.test(text.trim())) return;
  event.preventDefault();
  const columns = [...document.querySelectorAll("#grid [data-column]")].map((th) => th.dataset.column);
  const keys = JSON.parse(event.target.dataset.keys);
  edit([{ keys: keys.slice(0, -1), value: text, paste: columns.slice(columns.indexOf(keys.at(-1))) }]);
});

document.addEventListener("change", ({ target }) => {
  if (target.id !== "add-column" || !target.value) return;
  state.columns.push(target.value);
  target.value = "";
  refresh();
});
