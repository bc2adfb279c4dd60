/** Past this depth, indentation would grow faster than the input, so the rest goes on one line. */
const MAX_INDENTED_DEPTH = 64;

/** JSON lets these stand raw in a string, but a terminal would act on them. */
function quote(text: string): string {
  return JSON.stringify(text).replace(
    /[\p{Cc}\p{Bidi_C}\p{Zl}\p{Zp}]/gu,
    (char) => "\\u" + char.charCodeAt(0).toString(16).padStart(4, "0"),
  );
}

const hex = (bytes: Uint8Array): string =>
  Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0")).join("");

/** Stands in for what JSON has no form for, under a key that says what it was. */
function representable(value: unknown): unknown {
  if (typeof value === "number" && !Number.isFinite(value)) return { $number: String(value) };
  if (value instanceof Uint8Array) return { $bytes: hex(value) };
  if (value instanceof Map) return { $map: [...value] };
  if (value instanceof Set) return [...value];
  if (value && typeof value === "object" && "toJSON" in value) {
    if (typeof value.toJSON === "function") return value.toJSON();
  }
  return value;
}

function scalar(value: unknown): string {
  if (typeof value === "string") return quote(value);
  return Object.is(value, -0) ? "-0" : String(value ?? null);
}

interface Open {
  keys: string[] | undefined;
  values: unknown[];
  next: number;
}

/**
 * A value as JSON, in pieces. Unlike `JSON.stringify`, it keeps every digit of a bigint, the sign of
 * zero, NaN, bytes and maps, and no depth or size is too much for it.
 */
export function* toJson(root: unknown, indent = "  "): Generator<string> {
  const stack: Open[] = [];
  let text = "";
  const begin = (raw: unknown): void => {
    const value = representable(raw);
    if (Array.isArray(value)) {
      text += "[";
      stack.push({ keys: undefined, values: value, next: 0 });
    } else if (value && typeof value === "object") {
      const entries = Object.entries(value).filter(([, each]) => each !== undefined);
      text += "{";
      stack.push({ keys: entries.map(([k]) => k), values: entries.map(([, v]) => v), next: 0 });
    } else {
      text += scalar(value);
    }
  };

  begin(root);
  for (let open = stack.at(-1); open; open = stack.at(-1)) {
    const depth = stack.length;
    const spread = indent && depth <= MAX_INDENTED_DEPTH && open.values.length;
    const index = open.next++;
    if (index < open.values.length) {
      if (index) text += ",";
      if (spread) text += "\n" + indent.repeat(depth);
      const key = open.keys?.[index];
      if (key !== undefined) text += quote(key) + (spread ? ": " : ":");
      begin(open.values[index]);
    } else {
      if (spread) text += "\n" + indent.repeat(depth - 1);
      text += open.keys ? "}" : "]";
      stack.pop();
    }
    if (text.length > 65_536) {
      yield text;
      text = "";
    }
  }
  yield text;
}
