import * as index from "pipeparse";
import * as combinators from "pipeparse/combinators";
import * as binary from "pipeparse/binary";
import * as tokens from "pipeparse/tokens";
import * as values from "pipeparse/values";
import * as stream from "pipeparse/stream";
import * as compile from "pipeparse/compile";
import * as precompiled from "pipeparse/precompiled";
import * as write from "pipeparse/write";
import * as inspect from "pipeparse/inspect";
import * as editor from "pipeparse/editor";
import * as testing from "pipeparse/testing";
import sample from "./sample.cjs";

const modules = {
  combinators,
  binary,
  tokens,
  values,
  stream,
  compile,
  precompiled,
  write,
  inspect,
  editor,
  testing,
};
const report = await sample((name) => modules[name.split("/")[1]] ?? index);
console.log(JSON.stringify(report));
