// Finds out when a long item is decided, by passes that reuse the ones before. They build no value:
// the item is parsed in earnest just once more, when it is all there.
import { createState } from "../core/execute.js";
import type { CoreParser } from "../core/node.js";
import type { More, State } from "../core/state.js";
import { stallOf, type Stall } from "../regexp/partial/stall.js";
import { ropeCopyOf } from "../reuse/draft.js";
import { untilSettled } from "../reuse/memo.js";
import { Memory } from "../reuse/memory.js";
import { Pass } from "../reuse/pass.js";
import { Reader } from "../reuse/reader.js";
import { recognise, steadyCopyOf } from "../reuse/recovery.js";
import { Rope } from "../reuse/rope.js";
import { endsInHighSurrogate, type Chunk } from "./chunks.js";
import { moreHook, STARVED } from "./more.js";
import type { Window } from "./window.js";

/** An item that has run out of input, as the last attempt left it. */
export interface Unfinished {
  readonly item: CoreParser;
  /** Its input is the buffer, and its variables are those at the item's start. */
  readonly state: State;
  readonly at: number;
  readonly maxSize: number;
  readonly window: Window;
}

/** Once a pass reads this much again, finding out whether it would be futile costs less than making it. */
const DEAR_PASS = 4096;

/** A stall is shown a large chunk in parts. */
const STALL_PART = 65_536;

/** Input that grows at its end. */
interface Growing {
  add(chunk: Chunk): Chunk;
  /** Whether all that has come since the last pass is certain to leave the item unfinished. */
  isStalled?(): boolean;
  start(memory: Memory): { pass: Pass; copy: CoreParser };
  /** After a pass that ran out of input: looks for a loop that may run on over the next chunks. */
  findStall?(): void;
}

function growingBytes({ item, state: last }: Unfinished): Growing {
  let bytes = last.input as Uint8Array;
  let { length } = bytes;
  return {
    add(chunk) {
      if (length + chunk.length > bytes.length) {
        const larger = new Uint8Array(2 * (length + chunk.length));
        larger.set(bytes.subarray(0, length));
        bytes = larger;
      }
      bytes.set(chunk as Uint8Array, length);
      return bytes.subarray(length, (length += chunk.length));
    },
    start(memory) {
      const input = bytes.subarray(0, length);
      const state = createState(input, {});
      state.base = last.base;
      state.span = last.span;
      state.more = moreHook(input, () => {});
      return { pass: new Pass(state, memory), copy: steadyCopyOf(item) };
    },
  };
}

function growingText({ item, state: last, window }: Unfinished): Growing {
  let { held } = window;
  let text = Rope.of(last.input as string);
  let added: string[] = [];
  /** The pattern that stopped the last pass, with the window that it was tried on. */
  let stopper: Parameters<typeof stallOf> | undefined;
  let stall: Stall | undefined;
  const atEnd = (shown: string): More =>
    moreHook(shown, (regexp, at) => (stopper = [shown, regexp, at]));
  return {
    add(chunk) {
      let whole = held + (chunk as string);
      held = endsInHighSurrogate(whole) ? whole.slice(-1) : "";
      if (held) whole = whole.slice(0, -1);
      added.push(whole);
      for (let from = 0, to; stall && from < whole.length; from = to) {
        to = from + STALL_PART + +endsInHighSurrogate(whole.charAt(from + STALL_PART - 1));
        if (!stall(whole.slice(from, to))) stall = undefined;
      }
      return chunk;
    },
    isStalled: () => stall !== undefined,
    start(memory) {
      text = text.edited(text.length, text.length, added.join(""));
      added = [];
      stopper = undefined;
      const { pass } = new Reader(text, memory, { atEnd });
      pass.state.span = (start, end) => window.spanOf(text.locate(start), text.locate(end));
      pass.state.more = moreHook("", () => {});
      return { pass, copy: ropeCopyOf(item) };
    },
    findStall() {
      stall = stopper && stallOf(...stopper);
    },
  };
}

export class LongItem {
  /** How much of the earlier input the last pass had to read again. */
  cost = 0;
  /** How much has come since then that may decide the item. */
  news = 0;
  private memory = Memory.empty();
  /** The length of the input in the last pass. */
  private seen = 0;
  private readonly unfinished: Unfinished;
  private readonly input: Growing;

  constructor(unfinished: Unfinished) {
    this.unfinished = unfinished;
    const isText = typeof unfinished.state.input === "string";
    this.input = (isText ? growingText : growingBytes)(unfinished);
  }

  /** Gives the chunk back, in memory that nobody will refill. */
  add(chunk: Chunk): Chunk {
    const own = this.input.add(chunk);
    if (!this.input.isStalled?.()) this.news += chunk.length;
    return own;
  }

  /** Whether it is worth an attempt in earnest, which has the last word. */
  isDecided(): boolean {
    const { at, maxSize, state: last } = this.unfinished;
    let pass!: Pass;
    try {
      untilSettled(() => {
        const started = this.input.start(this.memory);
        const { state } = (pass = started.pass);
        pass.seen = this.seen;
        state.shared.streaming = true;
        state.variables = last.variables;
        state.end = at;
        recognise(started.copy, state, true);
      });
      return true;
    } catch (thrown) {
      // Whatever a callback has thrown, it will throw again.
      if (thrown !== STARVED || (pass.state.shared.needed ?? 0) - at > maxSize) return true;
    }
    this.memory = pass.learnt();
    this.cost = Math.max(this.seen, last.length) - at - pass.skipped;
    this.seen = pass.state.length;
    this.news = 0;
    if (this.cost > DEAR_PASS) this.input.findStall?.();
    return false;
  }
}
