// A text with hundreds of errors mostly has a few slips, each made again and again. So the way to each
// mend is kept, and a search for a like error may go those ways alone.
import type { Diagnostic } from "../../core/results.js";
import type { Rope } from "../../editing/rope.js";

/** The way to a candidate: the kind of its seed, and then for that and each step, what it supplies and costs. */
export type Route = string;

/** The routes of the mends for errors of one look, each with the number of tokens that it got past. */
export type Precedents = Map<Route, number>;

export function routeTo(from: Route, turn: string): Route {
  return `${from}\n${turn}`;
}

/** Whether a precedent goes further along a route. */
export function goesOn(precedents: Precedents, route: Route): boolean {
  const start = routeTo(route, "");
  return [...precedents.keys()].some((known) => known.startsWith(start));
}

/** It is the same for errors that expect the same, and meet a word, a number or the same symbol. */
export function lookOf({ span: { start }, expected }: Diagnostic, text: Rope): string {
  const first = text.slice(start.offset, start.offset + 1);
  return `${first.replace(/\p{L}/u, "a").replace(/\d/, "0")} ${expected.join()}`;
}
