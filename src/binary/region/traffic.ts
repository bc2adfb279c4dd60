// Tells pointers that share their targets from those that loop, or fan out without end.
import type { Shared, State } from "../../core/state.js";
import type { Trail } from "../../core/trail.js";
import { sameVariables } from "../../core/variables.js";

/** Up to this depth, no pointer is suspected of being in a loop. */
const SHALLOW = 8;
/** A run follows this many pointers before any count is kept of where they lead. */
const UNWATCHED = 32_768;
/** Reading a target again may take this many pointers, and `PER_PLACE` more for each known place. */
const PER_REREAD = 4096;
const PER_PLACE = 16;
const MAX_REMEMBERED = 1_048_576;

interface Stop {
  readonly parser: object;
  readonly input: State["input"];
  readonly target: number;
  readonly trail: Trail;
}

/**
 * The pointers of one run. Any number may lead to one place, so no limit on their total would be
 * fair. But one reading of a place that was read before needs no more pointers than the input has,
 * within a small factor, unless that place shares its own targets in turn, level upon level.
 */
class Traffic {
  /** How many pointers are being followed. */
  depth = 0;
  private followed = 0;
  /** Those of them past `SHALLOW`. */
  private stops: Stop[] | undefined;
  /** Targets, and as negative numbers the pointers' own offsets. */
  private places: Set<number> | undefined;
  private forgotten = 0;
  /** The depth of the outermost pointer that is reading a place again, and `followed` before it. */
  private rereadDepth = Infinity;
  private rereadFrom = 0;

  /** Notes a pointer at `at`, of the parser `parser`. If it must not be followed, this says why. */
  follow(
    state: State,
    parser: object,
    at: number,
    target: number,
  ): "pointer-loop" | "pointer-fan-out" | undefined {
    if (this.depth >= SHALLOW && this.loops(state, parser, target)) return "pointer-loop";
    if (++this.followed > UNWATCHED && this.fansOut(state.base + at, state.base + target))
      return "pointer-fan-out";
    return undefined;
  }

  /** On a loop, a stop sooner or later equals the one at half its depth. */
  private loops({ input, trail }: State, parser: object, target: number): boolean {
    const stops = (this.stops ??= []);
    const index = this.depth - SHALLOW;
    stops[index] = { parser, input, target, trail };
    const earlier = stops[index >> 1]!;
    const same = earlier.target === target && earlier.parser === parser && earlier.input === input;
    return index > 0 && same && sameVariables(earlier.trail, trail);
  }

  private fansOut(at: number, target: number): boolean {
    const places = (this.places ??= new Set());
    if (this.depth <= this.rereadDepth) {
      this.rereadDepth = places.has(target) ? this.depth : Infinity;
      this.rereadFrom = this.followed;
    }
    if (places.size >= MAX_REMEMBERED) {
      this.forgotten += places.size;
      places.clear();
    }
    places.add(target).add(-1 - at);
    const allowed = PER_REREAD + PER_PLACE * (places.size + this.forgotten);
    return this.followed - this.rereadFrom > allowed;
  }
}

interface PointerShared extends Shared {
  traffic?: Traffic;
}

export function trafficOf(shared: PointerShared): Traffic {
  return (shared.traffic ??= new Traffic());
}
