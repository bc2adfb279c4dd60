import { startOf } from "../../core/analysis/pattern-start.js";
import { askEngine } from "./ascii.js";
import { cached } from "./cached.js";
import { NON_ASCII, union, type Ranges } from "./ranges.js";
import { firstOf, scansOf, type Branches } from "./scan.js";

/** What is known about the patterns of one grammar. Each is analysed once. */
export class Patterns {
  private readonly scans = new Map<string, Branches | undefined>();
  private readonly starts = new Map<string, Ranges>();

  /** A pattern as loops over characters, if it can be that. */
  scansOf(regexp: RegExp): Branches | undefined {
    return cached(this.scans, String(regexp), () => scansOf(regexp));
  }

  /** The characters that a pattern might consume first. */
  startsOf(regexp: RegExp): Ranges {
    return cached(this.starts, String(regexp), () => {
      const branches = this.scansOf(regexp);
      return branches ? firstOf(branches).first : union(askEngine(startOf(regexp)), NON_ASCII);
    });
  }
}
