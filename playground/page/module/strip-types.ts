import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import { transform } from "sucrase";
import { syntaxMistake, wordAt, type Range } from "./mistake.js";

export interface Stripped {
  code: string;
  /** The word of the source that stands at an offset of `code`. */
  rangeAt(offset: number): Range;
}

/** The offset of a line, counted from 1, and a column, counted from 0. */
export const offsetOf = (text: string, line: number, column: number): number =>
  text.split("\n", line - 1).reduce((sum, { length }) => sum + length + 1, column);

function transformed(source: string): ReturnType<typeof transform> {
  try {
    return transform(source, {
      transforms: ["typescript"],
      disableESTransforms: true,
      keepUnusedImports: true,
      filePath: "grammar.ts",
      sourceMapOptions: { compiledFilename: "grammar.js" },
    });
  } catch (error) {
    throw syntaxMistake(error, (offset) => wordAt(source, offset));
  }
}

/** Turns TypeScript into JavaScript with the same lines. It checks no type. */
export function stripTypes(source: string): Stripped {
  const { code, sourceMap } = transformed(source);
  function rangeAt(offset: number): Range {
    const lines = code.slice(0, offset).split("\n");
    const place = { line: lines.length, column: lines.at(-1)!.length };
    const original = originalPositionFor(new TraceMap(JSON.stringify(sourceMap)), place);
    return wordAt(source, offsetOf(source, place.line, original.column ?? place.column));
  }
  return { code, rangeAt };
}
