import { machineLine } from "./machine.js";
import { figure } from "./report.js";

const WIDTH = 720;
const MARGIN = 20;
const BAR_START = 215;
const BAR_SPACE = WIDTH - BAR_START - MARGIN - 40;
const ROW = 22;

// The chart has its own background, so it stays legible where a page's theme is not the system's.
const STYLE = `
  text { font: 13px system-ui, "Segoe UI", Helvetica, Arial, sans-serif; fill: #1f2328 }
  .page { fill: #ffffff } .bar { fill: #a8b1bb } .bar.own { fill: #2f7de1 }
  .range { stroke: #1f2328 } .note { font-size: 11px; fill: #59636e }
  .heading { font-size: 15px } .heading, text.own { font-weight: 600 }
  @media (prefers-color-scheme: dark) {
    text { fill: #e6edf3 } .page { fill: #0d1117 } .bar { fill: #59636e } .bar.own { fill: #4493f8 }
    .range { stroke: #e6edf3 } .note { fill: #9ea7b3 }
  }`;

const escape = (text) => text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
const label = (x, y, text, attributes) =>
  `<text x="${x}" y="${y}" ${attributes}>${escape(text)}</text>`;

function drawRow({ name, overall }, y, scale) {
  const kind = name.startsWith("pipeparse") ? "own" : "peer";
  const caption = label(BAR_START - 8, y + 12, name, `class="${kind}" text-anchor="end"`);
  if (!overall) return [caption, label(BAR_START, y + 12, "failed", 'class="note"')];
  const [low, width, high] = [overall.min, overall.median, overall.max].map((v) =>
    Math.round(v * scale),
  );
  return [
    caption,
    `<rect class="bar ${kind}" x="${BAR_START}" y="${y}" width="${Math.max(width, 1)}" height="16" rx="2"/>`,
    `<path class="range" d="M${BAR_START + low} ${y + 8}H${BAR_START + high}"/>`,
    label(BAR_START + high + 6, y + 12, figure(overall.median), `class="${kind}"`),
  ];
}

/** A run's races as an SVG bar chart, each on a scale of its own. */
export function drawChart({ machine, settings, races }) {
  const shapes = [];
  let y = MARGIN;
  for (const { title, source, entries } of races) {
    shapes.push(
      label(MARGIN, y + 12, `${title}, ${source} (MB/s, longer is faster)`, 'class="heading"'),
    );
    y += 26;
    const scale = BAR_SPACE / Math.max(...entries.map(({ overall }) => overall?.max ?? 0));
    for (const entry of entries) {
      shapes.push(...drawRow(entry, y, scale));
      y += ROW;
    }
    y += 16;
  }
  const better = settings.pretenuring.length > 1 ? ", the better with or without pretenuring" : "";
  const method = `Medians of ${settings.rounds.race} rounds${better}; a line marks their range.`;
  shapes.push(label(MARGIN, y + 4, method, 'class="note"'));
  shapes.push(label(MARGIN, y + 20, `${machineLine(machine)}.`, 'class="note"'));
  const height = y + 20 + MARGIN;
  const speeds = (entries) =>
    entries.map((e) => `${e.name} ${e.overall ? figure(e.overall.median) : "failed"}`);
  const description = races.map(({ title, entries }) => `${title}: ${speeds(entries).join(", ")}.`);
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${height}" viewBox="0 0 ${WIDTH} ${height}" role="img">`,
    "<title>Parsing speed in megabytes a second</title>",
    `<desc>${escape(description.join(" "))}</desc>`,
    `<style>${STYLE}\n</style>`,
    `<rect class="page" width="${WIDTH}" height="${height}" rx="6"/>`,
    ...shapes,
    "</svg>\n",
  ].join("\n");
}
