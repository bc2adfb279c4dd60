// The pieces of a railroad diagram. The track enters and leaves each at the same height.
import { escapeHtml } from "../page.js";

export interface Figure {
  readonly width: number;
  /** How far it reaches above the track, and below. */
  readonly up: number;
  readonly down: number;
  /** The SVG for it, with the track entering at this point. */
  readonly draw: (x: number, y: number) => string;
}

/** The radius of a bend, and the space between figures. */
export const BEND = 10;
const CHARACTER = 7.9;
const LINE = 16;
const MAX_COLUMNS = 48;

const path = (commands: string): string => `<path d="${commands}"/>`;

/** A quarter turn that ends this many radii away: clockwise, or not. */
const turn = (dx: number, dy: number, clockwise: boolean): string =>
  `a${BEND} ${BEND} 0 0 ${+clockwise} ${dx * BEND} ${dy * BEND}`;

const most = (figures: readonly Figure[], side: "width" | "up" | "down"): number =>
  figures.reduce((largest, figure) => Math.max(largest, figure[side]), 0);

/** Past this point many characters are drawn twice as wide. */
const columnsOf = (char: string): number => (char.codePointAt(0)! >= 0x1100 ? 2 : 1);

function textWidth(text: string): number {
  return Math.ceil([...text].reduce((sum, char) => sum + columnsOf(char), 0) * CHARACTER);
}

/** A figure in the middle of a stretch of track. */
function centred(figure: Figure, x: number, y: number, width: number): string {
  const before = Math.floor((width - figure.width) / 2);
  const track = `M${x} ${y}h${before}m${figure.width} 0H${x + width}`;
  return (width > figure.width ? path(track) : "") + figure.draw(x + before, y);
}

/** Text in a box, on several lines if it is long. `wrap` may add a link or a tooltip. */
export function box(text: string, style: string, wrap = (svg: string): string => svg): Figure {
  const lines = text.match(new RegExp(`[^]{1,${MAX_COLUMNS}}`, "gu")) ?? [""];
  const width = Math.max(...lines.map(textWidth)) + 2 * BEND;
  const half = (lines.length * LINE) / 2 + 5;
  const radius = style === "literal" ? 12 : 3;
  const draw = (x: number, y: number): string => {
    const texts = lines.map(
      (line, i) =>
        `<text x="${x + BEND}" y="${y - half + 17 + i * LINE}">${escapeHtml(line)}</text>`,
    );
    const rect = `<rect x="${x}" y="${y - half}" width="${width}" height="${2 * half}" rx="${radius}"/>`;
    return `<g class="${style}">${wrap(rect + texts.join(""))}</g>`;
  };
  return { width, up: half, down: half, draw };
}

export function row(figures: readonly Figure[]): Figure {
  return {
    width: figures.reduce((sum, { width }, i) => sum + width + (i ? BEND : 0), 0),
    up: most(figures, "up"),
    down: most(figures, "down"),
    draw: (x, y) =>
      figures
        .map((figure, i) => {
          const link = i ? path(`M${x - BEND} ${y}h${BEND}`) : "";
          const svg = link + figure.draw(x, y);
          x += figure.width + BEND;
          return svg;
        })
        .join(""),
  };
}

/** Rows that are read one after another, like lines of text. */
export function stack(rows: readonly Figure[]): Figure {
  const inner = most(rows, "width");
  const width = inner + 6 * BEND;
  const lanes = rows.map(({ down }) => Math.max(down + BEND, 2 * BEND));
  const drops = rows.map(({ up }, i) => (i ? lanes[i - 1]! + Math.max(up + BEND, 2 * BEND) : 0));
  const draw = (x: number, top: number): string => {
    const left = x + 2 * BEND;
    let y = top;
    const parts = rows.map((figure, i) => {
      y += drops[i]!;
      const onward =
        i + 1 < rows.length
          ? `${turn(1, 1, true)}V${y + lanes[i]! - BEND}${turn(-1, 1, true)}H${left}` +
            `${turn(-1, 1, false)}V${y + drops[i + 1]! - BEND}${turn(1, 1, false)}`
          : `H${x + width - 2 * BEND}${turn(1, -1, false)}V${top + BEND}${turn(1, -1, true)}`;
      return figure.draw(left, y) + path(`M${left + figure.width} ${y}${onward}`);
    });
    return path(`M${x} ${top}H${left}`) + parts.join("");
  };
  const down = drops.reduce((sum, drop) => sum + drop) + rows.at(-1)!.down;
  return { width, up: rows[0]!.up, down, draw };
}

/** The first alternative is on the track, and the others are below it. */
export function branches(figures: readonly Figure[]): Figure {
  const inner = most(figures, "width");
  let depth = 0;
  const depths = figures.map(({ up }, i) =>
    i ? (depth += Math.max(figures[i - 1]!.down + BEND + up, 2 * BEND)) : 0,
  );
  const draw = (x: number, y: number): string =>
    figures
      .map((figure, i) => {
        if (!i) return centred(figure, x, y, inner + 4 * BEND);
        const level = y + depths[i]!;
        const track =
          `M${x} ${y}${turn(1, 1, true)}V${level - BEND}${turn(1, 1, false)}` +
          `m${inner} 0${turn(1, -1, false)}V${y + BEND}${turn(1, -1, true)}`;
        return path(track) + centred(figure, x + 2 * BEND, level, inner);
      })
      .join("");
  return { width: inner + 4 * BEND, up: figures[0]!.up, down: depth + figures.at(-1)!.down, draw };
}

/** A figure with a way round it above. */
export function bypass(figure: Figure): Figure {
  const width = figure.width + 4 * BEND;
  const up = Math.max(figure.up + BEND, 2 * BEND);
  const draw = (x: number, y: number): string =>
    path(
      `M${x} ${y}${turn(1, -1, false)}V${y - up + BEND}${turn(1, -1, true)}` +
        `h${figure.width}${turn(1, 1, true)}V${y - BEND}${turn(1, 1, false)}`,
    ) + centred(figure, x, y, width);
  return { width, up, down: figure.down, draw };
}

function caption(text: string, x: number, y: number): string {
  return text && `<text class="caption" x="${x}" y="${y}">${escapeHtml(text)}</text>`;
}

/** A figure with a way back below it, through `back`. Arrows tell that from an alternative. */
export function circuit(figure: Figure, back: Figure, note: string, backwards: boolean): Figure {
  const inner = Math.max(figure.width, back.width + 3 * BEND, textWidth(note));
  const arrow = (x: number, y: number): string =>
    `<path class="arrow" d="M${x} ${y}${backwards ? "m4 0l-8" : "m-4 0l8"} -4v8z"/>`;
  const width = inner + 4 * BEND;
  const depth = Math.max(figure.down + BEND + back.up, 2 * BEND);
  const down = depth + Math.max(back.down, 4) + (note ? LINE : 0);
  const draw = (x: number, y: number): string =>
    centred(figure, x, y, width) +
    path(
      `M${x + 2 * BEND} ${y}${turn(-1, 1, false)}V${y + depth - BEND}${turn(1, 1, false)}` +
        `m${inner} 0${turn(1, -1, false)}V${y + BEND}${turn(-1, -1, false)}`,
    ) +
    centred(back, x + 2 * BEND, y + depth, inner) +
    (back.width
      ? arrow(x + 2.5 * BEND, y + depth) + arrow(x + width - 2.5 * BEND, y + depth)
      : arrow(x + width / 2, y + depth)) +
    caption(note, x + 2 * BEND, y + down - 3);
  return { width, up: figure.up, down, draw };
}

/** A figure in a dashed frame with a title. */
export function framed(figure: Figure, title: string): Figure {
  const width = Math.max(figure.width + 2 * BEND, textWidth(title));
  const above = figure.up + 8;
  const down = figure.down + 8;
  const draw = (x: number, y: number): string =>
    `<rect class="frame" x="${x}" y="${y - above}" width="${width}" height="${above + down}" rx="4"/>` +
    caption(title, x, y - above - 5) +
    centred(figure, x, y, width);
  return { width, up: above + LINE, down, draw };
}

/** A whole diagram, with a bar at each end of the track. */
export function toSvg({ width, up, down, draw }: Figure, title: string): string {
  const y = Math.max(up, 8) + 4;
  const [w, h] = [width + 44, y + Math.max(down, 8) + 4];
  return (
    `<svg role="group" aria-label="${escapeHtml(title)}" width="${w}" height="${h}" viewBox="0 0 ${w} ${h}">` +
    path(`M2 ${y - 8}v16m0 -8h20m${width} 0h20m0 -8v16`) +
    draw(22, y) +
    "</svg>"
  );
}
