import { generate } from "./generate.js";

const lines = generate();

export const expected = (_, index) => lines[index].setting;

export const valid = [["a: a;", { name: "a", value: "a" }]];

export const invalid = ["", "a: b;", "a: 1", "a:1;", "a: 1;;"];
