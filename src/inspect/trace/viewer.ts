// The style and the script of the page that `traceHtml` makes.

export const STYLE = `
body { height: 100vh; display: flex; flex-direction: column }
header { padding: 10px 16px; border-bottom: 1px solid var(--rule); max-height: 35vh; overflow: auto; flex: none }
header p { margin: 0; overflow-wrap: anywhere }
header button { all: unset; cursor: pointer; text-decoration: underline dotted; text-underline-offset: 5px }
header button:focus-visible { outline: 2px solid var(--link) }
.hint, .range, .note, .more { color: var(--dim) }
.good { color: var(--good) }
.bad { color: var(--bad) }
main { flex: 1; min-height: 0; display: grid; grid-template: minmax(0, 1fr) / repeat(2, minmax(0, 1fr)) }
@media (max-width: 700px) { main { grid-template: repeat(2, minmax(0, 1fr)) / minmax(0, 1fr) } }
#calls, #input { margin: 0; overflow: auto; font: var(--mono) }
#calls { padding: 8px 0 }
#calls > div { padding: 1px 12px 1px calc(6px + var(--depth) * 14px); white-space: pre;
  min-width: calc(var(--depth) * 14px + 300px); overflow: hidden; text-overflow: ellipsis }
#calls > [data-start] { cursor: pointer }
#calls > [data-start]:hover { background: var(--panel) }
#calls > [data-start][aria-selected=true] { background: var(--link-fill) }
.fold { display: inline-block; width: 16px; color: var(--dim) }
[aria-expanded=true] > .fold::before { content: "▾" }
[aria-expanded=false] > .fold::before { content: "▸" }
#input { padding: 8px 16px; background: var(--panel); border-left: 1px solid var(--rule);
  white-space: pre-wrap; overflow-wrap: anywhere; tab-size: 4 }
mark { color: inherit; background: var(--good-fill); border-bottom: 2px solid var(--good) }
mark.failed { background: var(--bad-fill); border-bottom: 2px dotted var(--bad) }
mark:empty { border-left: 3px solid var(--good) }
mark.failed:empty { border-left-color: var(--bad) }`;

export const SCRIPT = `
const units = JSON.parse(document.getElementById("units").textContent);
const pane = document.getElementById("input");
const tree = document.getElementById("calls");
// A browser is slow to lay out megabytes, so only this much is shown around a mark's edges.
const MARGIN = 50000;
let chosen = tree.querySelector("[data-start]");

const slice = (from, to) =>
  typeof units === "string" ? units.slice(from, to) : units.slice(from, to).join(" ");
const gap = (needed) => (needed && typeof units !== "string" ? " " : "");
function element(name, className, ...content) {
  const made = document.createElement(name);
  made.className = className;
  made.append(...content);
  return made;
}
const more = (count) => (count > 0 ? element("span", "more", "\\n… " + count + " more …\\n") : "");

function show(start, end, failed) {
  const inside = end - start > 2 * MARGIN
    ? [slice(start, start + MARGIN), more(end - start - 2 * MARGIN), slice(end - MARGIN, end)]
    : end > start ? [slice(start, end)] : [];
  const mark = element("mark", failed ? "failed" : "", ...inside);
  pane.replaceChildren(
    more(start - MARGIN), slice(Math.max(0, start - MARGIN), start) + gap(start),
    mark,
    gap(end > start) + slice(end, end + MARGIN), more(units.length - end - MARGIN));
  const offset = mark.getBoundingClientRect().top - pane.getBoundingClientRect().top;
  if (offset < 0 || offset > pane.clientHeight - 40) pane.scrollTop += offset - pane.clientHeight / 3;
}

function choose(row) {
  if (!row) return;
  chosen.tabIndex = -1;
  chosen.setAttribute("aria-selected", "false");
  chosen = row;
  row.tabIndex = 0;
  row.setAttribute("aria-selected", "true");
  row.focus({ preventScroll: true });
  const { scrollLeft } = tree;
  row.scrollIntoView({ block: "nearest" });
  tree.scrollLeft = scrollLeft;
  show(+row.dataset.start, +row.dataset.end, "failed" in row.dataset);
}

const level = (row) => +row.getAttribute("aria-level");
const expanded = (row) => row.getAttribute("aria-expanded");
function fold(parent, open) {
  if (!expanded(parent)) return;
  parent.setAttribute("aria-expanded", open);
  let closedAt = open ? Infinity : level(parent);
  for (let row = parent; (row = row.nextElementSibling) && level(row) > level(parent); ) {
    row.hidden = level(row) > closedAt;
    if (!row.hidden) closedAt = expanded(row) === "false" ? level(row) : Infinity;
  }
}

const shown = () => [...tree.querySelectorAll("[data-start]:not([hidden])")];
function move(by) {
  const rows = shown();
  choose(rows[Math.max(0, Math.min(rows.length - 1, rows.indexOf(chosen) + by))]);
}
function parentOf(row) {
  const rows = shown();
  return rows.slice(0, rows.indexOf(row)).reverse().find((above) => level(above) < level(row));
}
const keys = new Map(Object.entries({
  ArrowDown: () => move(1),
  ArrowUp: () => move(-1),
  PageDown: () => move(20),
  PageUp: () => move(-20),
  Home: () => move(-Infinity),
  End: () => move(Infinity),
  Enter: () => choose(chosen),
  " ": () => choose(chosen),
  ArrowRight: () => (expanded(chosen) === "false" ? fold(chosen, true) : expanded(chosen) && move(1)),
  ArrowLeft: () => (expanded(chosen) === "true" ? fold(chosen, false) : choose(parentOf(chosen))),
}));

tree.addEventListener("keydown", (event) => {
  if (!chosen || !keys.has(event.key) || event.altKey || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  keys.get(event.key)();
});
tree.addEventListener("click", ({ target }) => {
  const row = target.closest("[data-start]");
  if (target.className === "fold") fold(row, expanded(row) === "false");
  choose(row);
});
// An error leads to the last call that failed on reaching it.
for (const button of document.querySelectorAll("header button")) {
  button.addEventListener("click", () => {
    const start = +button.dataset.from;
    choose(shown().reverse().find(({ dataset }) =>
      "failed" in dataset && +dataset.start <= start && +dataset.end >= start));
    show(start, +button.dataset.to, true);
  });
}

pane.append(slice(0, MARGIN), more(units.length - MARGIN));
if (chosen) chosen.tabIndex = 0;
`;
