/*
 * Finds the examples of the manual. Each is type-checked (strict) and run.
 *
 * An example is a ```ts block of README.md, API.md or docs/*.md, or an `@example` of a doc comment
 * in src. `npx jest test/docs -t docs/guide.md` runs those of one file.
 *
 * Stated results
 *   expr; // => value               A JavaScript expression, compared by deep strict equality. It
 *                                   may start on the next line, and continue on further `//` lines.
 *                                   After `const x = expr;` it is the value of `x`.
 *   expr; // throws Name: message   The error's name and its whole message.
 *   A ```text block directly after a block that logs is its exact output.
 *   A result that follows no statement, or that is never reached, fails.
 *
 * Scope
 *   In doc comments and API.md, every public export is in scope, and each example stands alone.
 *   In README.md and docs, a block imports what it uses, and sees what the earlier blocks of its
 *   page imported or declared. It may declare such a name again, and later blocks see the new one;
 *   what was built from the old one keeps it.
 *   Top-level `await` works. So do `test`, `it`, `describe` and `expect` from "@jest/globals".
 *   A line that must not compile takes `// @ts-expect-error`.
 *
 * Files
 *   A block directly after `<!-- include: examples/math.ts -->` must equal that file, whose path is
 *   from the repository's root.
 */
import { existsSync, readdirSync, readFileSync } from "node:fs";
import MarkdownIt from "markdown-it";
import { root } from "../../scripts/entry-points.js";

export interface Example {
  /** The page or source file, from the repository's root. */
  file: string;
  /** The line of that file where the code starts. */
  line: number;
  code: string;
  /** Whose names it sees: the public exports, or the earlier blocks of its page. */
  scope: "exports" | "page";
  include?: string;
  output?: string;
}

export const read = (file: string): string => readFileSync(root + file, "utf8");

export const markdownTokens = (text: string) => new MarkdownIt({ html: true }).parse(text, {});

export function markdownExamples(file: string, text: string): Example[] {
  const tokens = markdownTokens(text);
  const isFence = (token, language) => token?.type === "fence" && language.test(token.info.trim());
  return tokens.flatMap((token, index) => {
    if (!isFence(token, /^(ts|typescript)\b/)) return [];
    const [before, after] = [tokens[index - 1], tokens[index + 1]];
    return {
      file,
      line: token.map[0] + 2,
      code: token.content,
      scope: file === "API.md" ? "exports" : "page",
      include: before?.content.match(/^\s*<!--\s*include:\s*(\S+)\s*-->\s*$/)?.[1],
      output: isFence(after, /^text$/) ? after.content : undefined,
    };
  });
}

export function commentExamples(file: string, text: string): Example[] {
  const examples = [];
  for (const comment of text.matchAll(/^[ \t]*\/\*\*(.*?)\*\//gms)) {
    const body = comment[1].replace(/^[ \t]*\* ?/gm, "");
    const firstLine = text.slice(0, comment.index).split("\n").length;
    for (const tag of body.matchAll(/(?<=^ *@example\b).*?(?=^@\w|(?!.))/gms)) {
      const line = firstLine + body.slice(0, tag.index).split("\n").length - 1;
      examples.push({ file, line, code: tag[0].replace(/^```\w*$/gm, ""), scope: "exports" });
    }
  }
  return examples;
}

function filesIn(folder: string, extension: string): string[] {
  if (!existsSync(root + folder)) return [];
  return readdirSync(root + folder, { recursive: true })
    .filter((name) => name.endsWith(extension))
    .map((name) => `${folder}/${name.replaceAll("\\", "/")}`)
    .sort();
}

export function allExamples(): Example[] {
  const pages = [
    ...readdirSync(root).filter((name) => name.endsWith(".md")),
    ...filesIn("docs", ".md"),
  ];
  return [
    ...pages.flatMap((file) => markdownExamples(file, read(file))),
    ...filesIn("src", ".ts").flatMap((file) => commentExamples(file, read(file))),
  ];
}
