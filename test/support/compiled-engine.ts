// Jest setup for the "compiled" project: every `parse` call runs `parser.pipe(compile())` instead.
import { compile } from "../../src/compile/index.js";
import { Parser } from "../../src/core/parser.js";

const { parse } = Parser.prototype;
const compiled = new WeakMap();

Parser.prototype.parse = function (...args) {
  if (!compiled.has(this)) compiled.set(this, this.pipe(compile()));
  return parse.apply(compiled.get(this), args);
};
