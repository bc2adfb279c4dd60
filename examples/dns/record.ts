// A resource record. Its type decides how its data is read.
import { alt, seqObj, variable, type ValueOf } from "pipeparse";
import { bytes, lengthPrefixed, restBytes, takeBytes, uint } from "pipeparse/binary";
import { dispatch, hidden, mapBoth, named, next, store } from "pipeparse/combinators";
import { classes, types } from "./codes.js";
import { dataByType, options } from "./data.js";
import { name } from "./name.js";

const short = uint(16);
export const type = short.pipe(mapBoth(types.nameOf, types.codeOf));

const recordType = variable("");
const recordClass = variable(0);

const data = recordType
  .get()
  .pipe(
    dispatch({ ...dataByType, OPT: options }, restBytes()),
    lengthPrefixed(short),
    named("Data"),
  );

const noData = bytes([0, 0]).pipe(next(takeBytes(0)));

/** In an update (RFC 2136), a record of class NONE or ANY with no data stands for all of its type. */
const wholeSet = recordClass.get().pipe(dispatch({ 254: noData, 255: noData }, alt()), hidden());

const fields = seqObj(
  ["name", name],
  ["type", type.pipe(store(recordType))],
  ["class", short.pipe(store(recordClass))],
  ["ttl", uint(32)],
  ["data", alt(data, wholeSet)],
);

type Fields = ValueOf<typeof fields>;

function toRecord({ name, type, class: code, ttl, data }: Fields) {
  if (type !== "OPT")
    return { name, type, ttl, class: classes.nameOf(code & 0x7fff), flush: code >= 0x8000, data };
  // An OPT record (RFC 6891) has other fields in place of a class and a time to live.
  return {
    name,
    type,
    udpPayloadSize: code,
    extendedRcode: ttl >>> 24,
    ednsVersion: (ttl >>> 16) & 0xff,
    flags: ttl & 0xffff,
    flag_do: (ttl & 0x8000) > 0,
    options: data,
  };
}

function toFields(record: ReturnType<typeof toRecord>): Fields {
  const { name, type } = record;
  if (record.udpPayloadSize === undefined) {
    const { ttl, flush, data } = record;
    return { name, type, class: classes.codeOf(record.class) + (flush ? 0x8000 : 0), ttl, data };
  }
  const ttl = (record.extendedRcode * 0x100 + record.ednsVersion) * 0x10000 + record.flags;
  return { name, type, class: record.udpPayloadSize, ttl, data: record.options };
}

export const record = fields.pipe(mapBoth(toRecord, toFields), named("Record"));
