import luaparse from "luaparse";

/** In its default mode luaparse gives `null` for every string. In this one it gives the bytes. */
const OPTIONS = { luaVersion: "5.3", comments: false, encodingMode: "pseudo-latin1" };

/** What luaparse makes of a text: `{ tree }`, or `{ refusal }` with its message. */
export function reference(text: string) {
  try {
    return { tree: luaparse.parse(text, OPTIONS) };
  } catch (error) {
    if (error.name !== "SyntaxError") throw error;
    return { refusal: error.message };
  }
}
