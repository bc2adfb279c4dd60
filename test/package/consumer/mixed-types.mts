import { integer } from "pipeparse";
import { many } from "pipeparse/combinators";
import commonjs = require("pipeparse");
import commonjsOperators = require("pipeparse/combinators");

export const first: number[] = integer().pipe(commonjsOperators.many()).parseOrThrow("1");
export const second: number[] = commonjs.integer().pipe(many()).parseOrThrow("1");
