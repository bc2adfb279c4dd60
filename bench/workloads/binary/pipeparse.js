import { seqObj } from "pipeparse";
import { float, int, uint } from "pipeparse/binary";
import { many } from "pipeparse/combinators";

export const grammar = () =>
  seqObj(
    ["id", uint(32)],
    ["time", float(64, "be")],
    ["kind", uint(8)],
    ["battery", uint(8)],
    ["x", int(16, "le")],
    ["y", int(16, "le")],
    ["z", int(16, "le")],
    ["temperature", float(32, "le")],
    ["pressure", int(32)],
    ["port", uint(16)],
    ["checksum", uint(16)],
  ).pipe(many());
