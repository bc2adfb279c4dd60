// A value as JavaScript's consoles show it, but with keys in quotes, so that plain data is JSON.

/** A string, with the characters that would be unseen, or reorder others, as escapes. */
const quote = (text: string): string =>
  JSON.stringify(text).replace(
    /[\p{Cc}\p{Bidi_C}\p{Zl}\p{Zp}]/gu,
    (char) => "\\u" + char.charCodeAt(0).toString(16).padStart(4, "0"),
  );

/** The text of a value that has no parts to show. */
function atom(value: unknown): string | undefined {
  if (typeof value === "string") return quote(value);
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value === "function") return `[Function ${value.name || "(anonymous)"}]`;
  if (Object.is(value, -0)) return "-0";
  if (value instanceof Date) return `Date(${value.toJSON() ?? "invalid"})`;
  const isText = value instanceof RegExp || value instanceof Error;
  return isText || Object(value) !== value ? String(value) : undefined;
}

const isList = (value: object): value is Iterable<unknown> =>
  Array.isArray(value) ||
  value instanceof Set ||
  (ArrayBuffer.isView(value) && Symbol.iterator in value);

function className(value: object): string {
  const name: unknown = Object.getPrototypeOf(value)?.constructor?.name;
  return typeof name === "string" && !["", "Object", "Array"].includes(name) ? `${name} ` : "";
}

/** Writes at most `limit` characters. As each level is indented, that bounds the depth too. */
export function showValue(root: unknown, limit: number): { text: string; isCut: boolean } {
  let text = "";
  const ancestors = new Set<unknown>();

  function writeAll<T>(brackets: string, items: Iterable<T>, writeItem: (item: T) => void): void {
    const indent = "\n" + "  ".repeat(ancestors.size - 1);
    let separator = "";
    text += brackets[0];
    for (const item of items) {
      if (text.length > limit) return;
      text += `${separator}${indent}  `;
      writeItem(item);
      separator = ",";
    }
    text += (separator && indent) + brackets[1];
  }

  function writeParts(value: object): void {
    if (isList(value)) return writeAll("[]", value, write);
    const isMap = value instanceof Map;
    const entries: Iterable<[unknown, unknown]> = isMap ? value : Object.entries(value);
    writeAll("{}", entries, ([key, item]) => {
      write(key);
      text += isMap ? " => " : ": ";
      write(item);
    });
  }

  function write(value: unknown): void {
    const whole = ancestors.has(value) ? "[Circular]" : atom(value);
    text += whole ?? className(value as object);
    if (whole !== undefined) return;
    ancestors.add(value);
    writeParts(value as object);
    ancestors.delete(value);
  }

  write(root);
  return { text: text.slice(0, limit), isCut: text.length > limit };
}
