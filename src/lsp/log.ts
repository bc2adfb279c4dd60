import type { Connection } from "vscode-languageserver";
import { printable } from "../format/cells.js";

/** Tells the client's log what could not be done, and why. */
export type Log = (what: string, thrown: unknown) => void;

export function logTo(connection: Connection): Log {
  return (what, thrown) => {
    const reason = (thrown instanceof Error && thrown.stack) || String(thrown);
    try {
      connection.console.error(`${what}: ${reason}`.split("\n").map(printable).join("\n"));
    } catch {
      // The connection has closed, so there is nobody to tell.
    }
  };
}
