// What a key costs in a long document, against a parse of it, and whether other lines keep their colours.
import type { Parser } from "pipeparse";
import { placesIn, typeAt, type Place } from "./keys.js";
import { LANGUAGES } from "./languages.js";
import { printText } from "./misses.js";
import type { Options } from "./options.js";
import { SCENES, type Scene } from "./scenes.js";
import { printTable, shareOf } from "./table.js";
import { quantile, timesOf } from "./timing.js";

const PLACES = 5;
const CASES_PER_PLACE = 100;
const WARM_UP_MS = 1000;
const PARSES_PER_PLACE = 15;

function warmUp(place: Place, grammar: Parser<unknown>): void {
  let end = performance.now() + WARM_UP_MS;
  while (performance.now() < end) grammar.parseOrThrow(place.text);
  end = performance.now() + WARM_UP_MS;
  for (const _ of typeAt(place, grammar)) if (performance.now() > end) return;
}

function rowOf(scene: Scene, options: Options): string[] {
  const { name, grammar } = LANGUAGES[scene.language];
  const title = scene.note ? `${name}, ${scene.note}` : name;
  const places = placesIn(scene.text(options), scene, grammar);
  const nextPlace = (): Place => {
    const { done, value } = places.next();
    if (done) throw new Error(`${title} has too few places to type at`);
    return value;
  };
  warmUp(nextPlace(), grammar);

  const parses: number[] = [];
  const keys: { time: number; keepsColours: boolean; typed: string; errors: number }[] = [];
  const count = options.count ? Math.ceil(options.count / CASES_PER_PLACE) : PLACES;
  let toShow = options.show;
  for (let round = 0; round < count; round++) {
    const place = nextPlace();
    parses.push(...timesOf(PARSES_PER_PLACE, () => grammar.parseOrThrow(place.text)));
    const shown = [];
    let pressed = 0;
    for (const { document, cursor, time, keepsColours } of typeAt(place, grammar)) {
      const typed = place.keys.slice(0, ++pressed).join("");
      // Of a run of keys that change colours, the first says most.
      const startsRun = !keepsColours && (pressed === 1 || keys.at(-1)!.keepsColours);
      if (startsRun && toShow-- > 0) shown.push({ document, cursor });
      keys.push({ time, keepsColours, typed, errors: document.errors.length });
    }
    for (const { document, cursor } of shown) {
      printText(`${title}, place ${round + 1}: other lines change colour`, document, cursor);
    }
  }

  const parse = quantile(parses, 0.5);
  const ratio = (time: number): string => `${(time / parse).toFixed(2)}×`;
  const slowest = [...keys].sort((a, b) => b.time - a.time).slice(0, options.show);
  for (const { time, typed, errors } of slowest) {
    console.log(`${title}: ${ratio(time)}, errors: ${errors}\n${typed.replace(/^/gm, "  | ")}¦\n`);
  }
  const times = keys.map(({ time }) => time);
  return [
    title,
    String(keys.length),
    `${parse.toFixed(1)} ms`,
    ratio(quantile(times, 0.5)),
    ratio(quantile(times, 0.95)),
    shareOf(keys, ({ keepsColours }) => keepsColours),
  ];
}

export function reportTyping(options: Options): void {
  const scenes = SCENES.filter(({ language }) => options.languages.includes(language));
  printTable(
    ["Typing in 5,000 lines", "Keys", "A parse", "Median key", "95th percentile", "Colours kept"],
    scenes.map((scene) => rowOf(scene, options)),
  );
}
