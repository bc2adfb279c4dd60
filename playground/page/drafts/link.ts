// A grammar and its input in the fragment of an address, which a browser sends to no server.
// It is `#share=` and the base64url of the deflated JSON of both.
import type { Texts } from "./draft.js";

const START = "#share=";

/** A short link can inflate to gigabytes. This is more than a browser would store. */
const MAX_BYTES = 8_000_000;

export const isLink = (fragment: string): boolean => fragment.startsWith(START);

export async function toFragment({ grammar, input }: Texts): Promise<string> {
  const json = new Blob([JSON.stringify({ grammar, input })]);
  const deflated = json.stream().pipeThrough(new CompressionStream("deflate"));
  const bytes = new Uint8Array(await new Response(deflated).arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  return START + base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

async function inflate(bytes: Uint8Array<ArrayBuffer>): Promise<string> {
  const reader = new Blob([bytes])
    .stream()
    .pipeThrough(new DecompressionStream("deflate"))
    .getReader();
  const decoder = new TextDecoder();
  let [text, size] = ["", 0];
  for (let part = await reader.read(); !part.done; part = await reader.read()) {
    size += part.value.length;
    if (size > MAX_BYTES) throw new RangeError("The link holds too much");
    text += decoder.decode(part.value, { stream: true });
  }
  return text;
}

/** Gives `undefined` for a link that is cut, damaged or too large. */
export async function fromFragment(fragment: string): Promise<Texts | undefined> {
  try {
    const binary = atob(fragment.slice(START.length).replaceAll("-", "+").replaceAll("_", "/"));
    const json = await inflate(Uint8Array.from(binary, (char) => char.charCodeAt(0)));
    const { grammar, input } = JSON.parse(json) as Record<string, unknown>;
    return typeof grammar === "string" && typeof input === "string"
      ? { grammar, input }
      : undefined;
  } catch {
    return undefined;
  }
}
