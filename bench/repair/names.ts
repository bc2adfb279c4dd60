// What a definition and a completion of names cost straight after a key, against a parse of the text.
import type { Parser } from "pipeparse";
import { namesOf, type SyntaxDocument } from "pipeparse/editor";
import { completeNames } from "../../src/editor/names/completion.js";
import { nameTableOf } from "../../src/editor/names/names-of.js";
import { placesIn, type Place } from "./keys.js";
import { LANGUAGES, openClean } from "./languages.js";
import type { Options } from "./options.js";
import { SCENES, type Scene } from "./scenes.js";
import { printTable } from "./table.js";
import { medianTime, quantile, timesOf } from "./timing.js";

const PLACES = 5;
const CASES_PER_PLACE = 100;
const PARSES_PER_PLACE = 15;

type Question = (document: SyntaxDocument, cursor: number) => unknown;

interface Times {
  first: number;
  keys: { edit: number; question: number }[];
}

function typeAndAsk({ text, offset, keys }: Place, grammar: Parser<unknown>, ask: Question): Times {
  let document = openClean(grammar, text);
  let cursor = offset;
  return {
    first: medianTime(1, () => ask(document, cursor)),
    keys: keys.map((insert) => {
      const change = { from: cursor, to: cursor, insert };
      const edit = medianTime(1, () => (document = document.edit(change)));
      cursor += insert.length;
      return { edit, question: medianTime(1, () => ask(document, cursor)) };
    }),
  };
}

function questionsAt({ text, offset }: Place, grammar: Parser<unknown>): Record<string, Question> {
  const { use } = nameTableOf(openClean(grammar, text))
    .references.filter(({ use, declaration }) => declaration && use.to < offset)
    .at(-1)!;
  return {
    definition: (document) => namesOf(document).declarationAt(use.from),
    completion: (document, cursor) => completeNames(document, cursor),
  };
}

function rowsOf(scene: Scene, options: Options): string[][] {
  const { name, grammar } = LANGUAGES[scene.language];
  const count = options.count ? Math.ceil(options.count / CASES_PER_PLACE) : PLACES;
  const parses: number[] = [];
  const results = new Map<string, Times[]>();
  let round = 0;
  for (const place of placesIn(scene.text(options), scene, grammar)) {
    const times = timesOf(PARSES_PER_PLACE, () => grammar.parseOrThrow(place.text));
    // The first place only warms up.
    if (round) parses.push(...times);
    for (const [title, ask] of Object.entries(questionsAt(place, grammar))) {
      const result = typeAndAsk(place, grammar, ask);
      if (round) results.set(title, [...(results.get(title) ?? []), result]);
    }
    if (round++ === count) break;
  }

  const parse = quantile(parses, 0.5);
  const ratios = (times: number[], shares = [0.5, 0.95]): string =>
    shares.map((share) => `${(quantile(times, share) / parse).toFixed(2)}×`).join(", ");
  return [...results].map(([title, all]) => {
    const keys = all.flatMap(({ keys }) => keys);
    return [
      [name, scene.note, title].filter(Boolean).join(", "),
      `${parse.toFixed(1)} ms`,
      ratios(keys.map(({ question }) => question)),
      ratios(keys.map(({ edit, question }) => edit + question)),
      ratios(
        all.map(({ first }) => first),
        [0.5],
      ),
    ];
  });
}

export function reportNames(options: Options): void {
  const marked = options.languages.filter((id) => id === "lua" || id === "graphql");
  const scenes = SCENES.filter(({ language }) => marked.some((id) => id === language));
  printTable(
    ["Names in 5,000 lines", "A parse", "Alone", "With the key", "First"],
    scenes.flatMap((scene) => rowsOf(scene, options)),
  );
}
