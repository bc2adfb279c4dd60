import { createLister } from "./directory.js";

export const parse = createLister((parser, key, length) => parser.string(key, { length }));
