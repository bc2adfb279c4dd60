// Finds out when a long item is decided, by passes that reuse the ones before. They build no value:
// the item is parsed in earnest just once more, when it is all there.
import { createState } from "../core/execute.js";
import type { CoreParser } from "../core/node.js";
import type { Locator } from "../core/position.js";
import { TEXT, type Monitor, type Need, type State } from "../core/state.js";
import { recognise, reusingCopyOf, type CopyOf } from "../reuse/copy.js";
import { untilSettled } from "../reuse/memo.js";
import { OutcomeMap } from "../reuse/outcome-map.js";
import { Pass } from "../reuse/pass.js";
import { StreamBuffer } from "./buffer.js";
import { endsInHighSurrogate, type Chunk } from "./chunks.js";
import { growingTextCopyOf } from "./growing-copy.js";
import { GrowingText } from "./growing-text.js";
import { STARVED, starvingMonitor } from "./monitor.js";
import { waitFor, type Wait } from "./wait.js";

/** An item that has run out of input, as the last attempt left it. */
export interface Unfinished {
  readonly item: CoreParser;
  /** Its input is the buffer's, and its trail is that at the item's start. */
  readonly state: State;
  readonly at: number;
  readonly maxSize: number;
  readonly buffer: StreamBuffer;
}

/** Once a pass reads this much again, following a pattern's loop costs less than making the next. */
const DEAR_PASS = 4096;

/** Input that grows at its end. */
interface Growing {
  /** Gives a copy of the item that can read it. */
  readonly copyOf: CopyOf;
  /** Gives what was added, in memory that nobody will refill. */
  add(chunk: Chunk): Chunk;
  /** A state for all that it has. `hear` is told why that starves. */
  start(hear: Monitor["reachedEnd"]): State;
}

function growingBytes({ state: last, buffer }: Unfinished): Growing {
  let bytes = buffer.content as Uint8Array;
  let { length } = bytes;
  return {
    copyOf: reusingCopyOf,
    add(chunk) {
      if (length + chunk.length > bytes.length) {
        const larger = new Uint8Array(2 * (length + chunk.length));
        larger.set(bytes.subarray(0, length));
        bytes = larger;
      }
      bytes.set(chunk as Uint8Array, length);
      return bytes.subarray(length, (length += chunk.length));
    },
    start(hear) {
      const input = bytes.subarray(0, length);
      return Object.assign(createState(input, {}), {
        span: last.span,
        monitor: starvingMonitor(input, hear),
      });
    },
  };
}

function growingText({ buffer }: Unfinished): Growing {
  const input = new GrowingText();
  input.add(buffer.content as string);
  let { held } = buffer;
  const span: Locator = (start, end) => buffer.spanOf(input.locate(start), input.locate(end));
  return {
    copyOf: growingTextCopyOf,
    add(chunk) {
      const text = held + (chunk as string);
      held = endsInHighSurrogate(text) ? text.slice(-1) : "";
      const whole = held ? text.slice(0, -1) : text;
      input.add(whole);
      return whole;
    },
    start(hear) {
      const monitor = starvingMonitor("", hear);
      return Object.assign(createState("", {}), { input, length: input.length, span, monitor });
    },
  };
}

export class LongItem {
  /** How much of the earlier input the last pass had to read again. */
  cost = 0;
  /** How much has come since then that may decide the item. */
  news = 0;
  #length: number;
  /** The length of the input in the last pass. */
  #seen = 0;
  #thorough = false;

  /** While this lasts, the item is certain to be unfinished. */
  #wait: Wait | undefined;
  readonly #outcomes = new OutcomeMap();
  readonly #unfinished: Unfinished;
  readonly #input: Growing;

  constructor(unfinished: Unfinished) {
    const { kind, length } = unfinished.state;
    this.#unfinished = unfinished;
    this.#length = length;
    this.#input = (kind === TEXT ? growingText : growingBytes)(unfinished);
  }

  /** Gives the chunk back, in memory that nobody will refill. */
  add(chunk: Chunk): Chunk {
    const added = this.#input.add(chunk);
    this.#length += added.length;
    if (!this.#wait?.(added, this.#length)) {
      this.#wait = undefined;
      this.news += chunk.length;
    }
    return typeof chunk === "string" ? chunk : added;
  }

  /** Whether it is worth an attempt in earnest, which has the last word. */
  isDecided(): boolean {
    const { item, at, maxSize, state: last } = this.#unfinished;
    let pass!: Pass;
    let need: Need | undefined;
    try {
      untilSettled(() => {
        const state = this.#input.start((heard) => (need = heard));
        pass = new Pass(state, this.#outcomes);
        pass.lastStop = this.#seen;
        state.shared.streaming = true;
        state.base = last.base;
        state.trail = last.trail;
        state.end = at;
        recognise(this.#input.copyOf(item, this.#thorough), state, true);
      });
      return true;
    } catch (thrown) {
      // Whatever a callback has thrown, it will throw again.
      if (thrown !== STARVED || (pass.state.shared.declaredEnd ?? 0) - at > maxSize) return true;
    }
    this.#outcomes.with(pass.found());
    this.cost = Math.max(this.#seen, last.length) - at - pass.skipped;
    this.#seen = this.#length;
    this.#thorough ||= pass.wasDear;

    this.news = 0;
    if (need && (!need.loop || this.cost > DEAR_PASS)) this.#wait = waitFor(need);
    return false;
  }
}
