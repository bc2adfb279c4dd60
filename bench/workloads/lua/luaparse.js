import luaparse from "luaparse";

const OPTIONS = { luaVersion: "5.3", comments: false, encodingMode: "pseudo-latin1" };

export const parse = (text) => luaparse.parse(text, OPTIONS);
