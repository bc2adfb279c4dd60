// A bracket that lacks its closer takes that of the one around it, and so the error comes far too late.
// A surplus closer, or a lost opener, does the opposite. Indentation leads back to the place.
import type { Extent } from "../../core/extent.js";
import { remembered } from "../../regexp/cache.js";
import { bracketsAround } from "./calls.js";
import { COSTS } from "./costs.js";
import { indentAt, lineEnd, linesAbove, linesBelow, startsLine } from "./lines.js";
import { place } from "./places.js";
import type { Candidate, Scene } from "./scene.js";

/** How many lines are looked at for one bracket. Those of `else` and of comments are among them. */
const MAX_LINES = 40;
/** Before how many of them its closer is tried. */
const MAX_TRIES = 3;

const depthAt = (scene: Scene, offset: number): number => indentAt(scene.text, offset).length;

function openAt(scene: Scene, from: number): Extent | undefined {
  return scene.outlookAfter({ from, pieces: [] }).open[0];
}

/** Whether a line heads more of a bracket's own lines, as `else` does. */
function isClause(scene: Scene, line: number, opener: Extent): boolean {
  const depth = depthAt(scene, line);
  const [next] = linesBelow(scene.text, line, scene.at);
  if (!next || depth < depthAt(scene, opener.from) || depthAt(scene, next) <= depth) return false;
  return openAt(scene, next)?.from === opener.from;
}

/** The closer of a bracket above a line, or that of one inside it, if the parse then gets no less far. */
function closerBefore(scene: Scene, line: number, opener: Extent): Candidate | undefined {
  const tokens = scene.tokensBefore(line, 2).slice(-2).reverse();
  const inner = openAt(scene, tokens[0]!.to);
  const inside = inner && inner.from > opener.from && closerAbove(scene, inner);
  if (inside) return inside;
  // The line above may end with a separator that belongs after the closer.
  for (const [back, { to }] of tokens
    .slice(0, /^[,;]$/.test(scene.textOf(tokens[0]!)) ? 2 : 1)
    .entries()) {
    const { offers } = scene.outlookAfter({ from: to, pieces: [] });
    const pieces = offers.filter(({ closes }) => closes?.from === opener.from);
    const cost = COSTS.token + COSTS.blockEnd + back * COSTS.tokenBack;
    const closer = { ...place(to, cost, !back), pieces, isProgress: !back && line < scene.at };
    if (pieces.length && scene.judge(closer).reach >= scene.at + +!closer.isProgress) return closer;
  }
  return undefined;
}

function findCloser(scene: Scene, opener: Extent): Candidate | undefined {
  const depth = depthAt(scene, opener.from);
  // A block also ends at a line that is less deep than its first, though deeper than its head.
  const first = scene.endsLine(opener.to) ? scene.indentBelow(opener.to) : 0;
  let lines = 0;
  let tries = 0;
  for (const line of linesBelow(scene.text, opener.to, scene.at, Math.max(depth, first - 1))) {
    if (++lines > MAX_LINES || scene.bench.budget.balance < 0) break;
    if (!scene.startsToken(line) || isClause(scene, line, opener)) continue;
    const closer = closerBefore(scene, line, opener);
    if (closer || ++tries === MAX_TRIES || depthAt(scene, line) < depth) return closer;
  }
  return undefined;
}

const closersOf = /* @__PURE__ */ remembered(
  (_: Scene) => new Map<number, Candidate | undefined>(),
);

/** The closer that indentation calls for in an open bracket: its own, or that of one which has taken its own. */
export function closerAbove(scene: Scene, opener: Extent): Candidate | undefined {
  const known = closersOf(scene);
  if (!known.has(opener.from)) known.set(opener.from, findCloser(scene, opener));
  return known.get(opener.from);
}

/** The nearest line above that is indented by `depth` at most. */
function headAbove(scene: Scene, offset: number, depth: number): number | undefined {
  let lines = 0;
  for (const line of linesAbove(scene.text, offset, depth))
    if (++lines > MAX_LINES || scene.startsToken(line)) return line;
  return undefined;
}

/** For a token that starts a line: the head above it that opens no block, or a closer too many. */
function* unopenedAt(scene: Scene, token: Extent): Generator<Candidate> {
  const depth = depthAt(scene, token.from);
  const isCloser = scene.bench.lexicon.closers.has(scene.textOf(token));
  const head = headAbove(scene, token.from, isCloser ? depth : Math.max(0, depth - 1));
  const end = head === undefined ? 0 : lineEnd(scene.text, head);
  const last = end ? scene.bench.survey({ from: head!, to: end }, scene.at).at(-1) : undefined;
  const hangs = !!last && scene.indentBelow(last.to) > depthAt(scene, head!);
  if (hangs) {
    const { call } =
      bracketsAround(last.call).find(
        ({ call }) => call.to < 0 || call.to > scene.tokenAfter(last.to),
      ) ?? {};
    if (!call || depthAt(scene, call.from) !== depthAt(scene, head!))
      yield place(last.to, COSTS.lineBack, true);
    else if (call.to >= 0 && call.to <= token.from) {
      // Its block has ended early, so the closer that ended it is to blame, or that one's head.
      const closer = scene.tokensBefore(call.to).at(-1)!;
      if (depthAt(scene, closer.from) > depthAt(scene, head!))
        return yield* unopenedAt(scene, closer);
    }
  }
  const isSurplus = isCloser && !(hangs && depthAt(scene, head!) === depth);
  if (isSurplus) yield { from: token.from, to: token.to, pieces: [], cost: COSTS.surplusCloser };
}

export function* indentationSeeds(scene: Scene): Generator<Candidate> {
  const unclosed = scene
    .outlookAfter({ from: scene.at, pieces: [] })
    .open.find((opener) => closerAbove(scene, opener));
  if (unclosed) yield closerAbove(scene, unclosed)!;
  const [token] = scene.after;
  if (token && startsLine(scene.text, token.from)) yield* unopenedAt(scene, token);
}
