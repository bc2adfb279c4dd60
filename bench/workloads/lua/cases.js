import { parse } from "./luaparse.js";

export const expected = parse;

export const comparable = (tree) => JSON.parse(JSON.stringify(tree));

export const valid = ["local ending = nil --[[ a ]] if ending then f'x' end -- b"].map((text) => [
  text,
  parse(text),
]);

export const invalid = ["local end = 1", "x = ", "if x then", "f(1 2)", "x = 'a"];
