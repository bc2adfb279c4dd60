// Jest setup for the "compiled" project: every `parse` call runs `parser.pipe(compile())` instead.
import { succeed } from "pipeparse";
import { compile } from "pipeparse/compile";

const prototype = Object.getPrototypeOf(succeed(0));
const { parse } = prototype;
const compiled = new WeakMap();

prototype.parse = function (...args) {
  if (!compiled.has(this)) compiled.set(this, this.pipe(compile()));
  return parse.apply(compiled.get(this), args);
};
