import { escapeHtml } from "../page.js";
import {
  BEND,
  box,
  branches,
  bypass,
  circuit,
  framed,
  row,
  stack,
  type Figure,
} from "./figures.js";
import type { Production, Shape } from "./shape.js";

export interface Setting {
  /** The width past which a sequence goes on below. */
  readonly room: number;
  /** The track runs from right to left here, as on the way back of a loop. */
  readonly backwards: boolean;
  readonly linkTo: (rule: Production) => string;
}

function countNote(min: number, max: number): string {
  if (max === Infinity) return min > 1 ? `${min} or more times` : "";
  return min === max ? `${min} times` : `${min} to ${max} times`;
}

function sequenceFigure(items: readonly Shape[], setting: Setting): Figure {
  const room = setting.room - 6 * BEND;
  const figures = items.map((item) => layOut(item, { ...setting, room }));
  if (setting.backwards) return row(figures.reverse());
  const whole = row(figures);
  if (whole.width <= Math.max(setting.room, 30 * BEND)) return whole;
  const rows: Figure[][] = [];
  let used = Infinity;
  for (const figure of figures) {
    if (used + figure.width > room) {
      rows.push([]);
      used = 0;
    }
    rows.at(-1)!.push(figure);
    used += figure.width + BEND;
  }
  return rows.length > 1 ? stack(rows.map(row)) : whole;
}

export function layOut(shape: Shape, setting: Setting): Figure {
  const inside = { ...setting, room: setting.room - 4 * BEND };
  switch (shape.type) {
    case "terminal": {
      const { label, text, style } = shape;
      if (!label) return box(text, style);
      return box(label, style, (svg) => `<title>${escapeHtml(text)}</title>${svg}`);
    }
    case "reference":
      return box(
        shape.to.name,
        "reference",
        (svg) => `<a href="${setting.linkTo(shape.to)}">${svg}</a>`,
      );
    case "sequence":
      return sequenceFigure(shape.items, setting);
    case "choice":
      return branches(shape.items.map((item) => layOut(item, inside)));
    case "optional":
      return bypass(layOut(shape.item, inside));
    case "loop": {
      const { item, separator, min, max } = shape;
      const back = separator && layOut(separator, { ...inside, backwards: !setting.backwards });
      return circuit(layOut(item, inside), back ?? row([]), countNote(min, max), setting.backwards);
    }
    case "group":
      return framed(layOut(shape.item, inside), shape.role);
  }
}
