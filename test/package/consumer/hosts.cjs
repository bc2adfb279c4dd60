// Does all that leans on the host: every way from bytes to text, on every kind of buffer that there is,
// and the ways to stop a stream. It needs only the language itself, and reports what went wrong.
const { decode, formatError, integer, regexp, seq } = require("pipeparse");
const { ascii, cstring, encoded } = require("pipeparse/binary");
const { many, skip } = require("pipeparse/combinators");
const { compile } = require("pipeparse/compile");
const { formatTrace, trace, traceHtml } = require("pipeparse/inspect");
const { decodeStream, parseStream } = require("pipeparse/stream");

const codes = (text) => Array.from(text, (char) => char.charCodeAt(0));
const utf8 = (text) => codes(unescape(encodeURIComponent(text)));
const utf16le = (text) => codes(text.split("")).flatMap((unit) => [unit & 0xff, unit >> 8]);
const utf16be = (text) => utf16le(text).map((_, at, all) => all[at ^ 1]);

function bufferKinds() {
  // A page that is not isolated has the class, but no global for it.
  const Shared =
    globalThis.SharedArrayBuffer ??
    new WebAssembly.Memory({ initial: 0, maximum: 0, shared: true }).buffer.constructor;
  return {
    plain: (size) => new ArrayBuffer(size),
    shared: (size) => new Shared(size),
    resizable: (size) => new ArrayBuffer(size, { maxByteLength: 2 * size }),
    growable: (size) => new Shared(size, { maxByteLength: 2 * size }),
  };
}

async function collect(values) {
  const all = [];
  for await (const value of values) all.push(value);
  return all;
}

/** Each case is a name, a function and what that must give. `view` makes its input. */
function* unicodeCases(view, engine) {
  const read = (parser, bytes) => {
    const { ok, value, error } = engine(parser).parse(view(bytes));
    return ok ? value : error.message;
  };
  const streamed = async (bytes) =>
    (await collect(decodeStream([bytes.slice(0, 5), bytes.slice(5)].map(view)))).join("");

  const texts = [
    "hé",
    "\ufeff€\ufffd😀\u{10ffff}",
    "a".repeat(17),
    "a".repeat(300),
    "é€😀".repeat(900),
  ];
  for (const text of texts) {
    const name = `${text.length} units`;
    const bytes = utf8(text);
    const field = encoded(bytes.length);
    yield [
      `encoded, ${name}`,
      () => read(field.pipe(many()), [...bytes, ...bytes, ...bytes]),
      [text, text, text],
    ];
    yield [`cstring, ${name}`, () => read(cstring(" UTF8 "), [...bytes, 0]), text];
    for (const [label, encode] of Object.entries({
      "utf-8": utf8,
      "utf-16": utf16le,
      "utf-16be": utf16be,
    })) {
      const [bare, marked] = [encode(text), encode("\ufeff" + text)];
      yield [`${label}, ${name}`, () => read(encoded(bare.length, label), bare), text];
      yield [`decode ${label}, ${name}`, () => decode(view(marked)), text];
      yield [`decodeStream ${label}, ${name}`, () => streamed(marked), text];
    }
  }
  yield ["UTF-32", () => decode(view([0xff, 0xfe, 0, 0, 0, 0xf6, 1, 0])), "😀"];

  for (const bad of [[0xff], [0xc3], [0xc0, 0x80], [0xed, 0xa0, 0x80], [0xf4, 0x90, 0x80, 0x80]]) {
    yield [`invalid ${bad}`, () => read(encoded(bad.length), bad), "text is not valid utf-8"];
  }
  yield [
    "half a pair",
    () => read(encoded(2, "utf-16le"), [0, 0xd8]),
    "text is not valid utf-16le",
  ];
  const refusal = () =>
    streamed(utf8("abcdéf").concat(0xff, 0x61)).catch(({ errors }) => errors[0].span.start.offset);
  yield ["decodeStream of invalid bytes", refusal, 7];

  const word = ascii(/\w+\b/);
  const high = Array.from({ length: 128 }, (_, index) => 0x80 + index);
  yield ["ascii", () => read(word, codes("word")), "word"];
  yield ["ascii before 0xff", () => read(seq(word, ascii(/\W/)), codes("ab\xff")), ["ab", "\xff"]];
  yield ["ascii of high bytes", () => codes(read(ascii(regexp(/[^]+$/)), high)), high];
  yield [
    "a stream",
    () => collect(parseStream(engine(cstring()), [view(utf8("é\0€\0"))])),
    ["é", "€"],
  ];

  const input = view(utf8("héllo"));
  const parser = engine(seq(encoded(3), ascii(/\d/)));
  yield [
    "formatError",
    () => formatError(input, parser.parse(input).error).includes("68 c3 a9"),
    true,
  ];
  yield ["trace", () => formatTrace(trace(parser, input, { all: true })).includes("✓"), true];
  yield ["traceHtml", () => traceHtml(trace(parser, input)).includes("</html>"), true];
}

function* legacyCases(view, engine) {
  const field = engine(encoded(2, "shift_jis"));
  yield ["shift_jis", () => field.parseOrThrow(view([0x93, 0xfa])), "日"];
  yield ["invalid shift_jis", () => field.parse(view([0x61, 0x93])).error.code, "invalid-encoding"];
  yield ["latin1", () => engine(cstring("latin1")).parseOrThrow(view([0xff, 0x80, 0])), "ÿ€"];
  yield ["a fallback", () => decode(view([0x80, 0x35]), { fallback: "latin1" }), "€5"];
  const chunks = [codes("abcdef\x93"), [0xfa]].map(view);
  yield ["chunks", () => collect(decodeStream(chunks, { encoding: "sjis" })), ["abcdef", "日"]];
}

function* refusedCases() {
  const unknown = 'GrammarError: encoded does not know the encoding "latin1"';
  yield ["a code page", () => encoded(1, "latin1"), unknown];
  const fallback = () => decode(Uint8Array.of(0x80), { fallback: "latin1" });
  yield ["a fallback", fallback, 'GrammarError: "latin1" is not a known encoding'];
}

function* stoppingCases() {
  const entry = integer().pipe(skip(";"));
  const signal = { aborted: true, addEventListener() {}, removeEventListener() {} };
  const aborted = () => parseStream(entry, ["1;"], { signal }).next();
  yield ["an abort with no reason", () => aborted().catch(({ name }) => name), "AbortError"];

  async function* fallingSilent() {
    for (let count = 0; count < 100; count++) yield "1;";
    await new Promise(() => {});
  }
  const stopped = async () => {
    const values = parseStream(entry, fallingSilent());
    const steps = Array.from({ length: 101 }, () => values.next());
    await values.return();
    return (await Promise.all(steps)).findIndex(({ done }) => done);
  };
  yield ["a return while calls wait", stopped, 100];
}

/** `codePages` says whether the host should be able to read those. */
exports.faults = async function faults({ codePages }) {
  const found = [];
  async function run(group, cases) {
    for (const [name, action, expected] of cases) {
      const actual = JSON.stringify(await Promise.resolve().then(action).catch(String));
      if (actual !== JSON.stringify(expected))
        found.push(`${group}: ${name}: ${actual?.slice(0, 200)}`);
    }
  }

  for (const [kind, makeBuffer] of Object.entries(bufferKinds())) {
    const view = (bytes) => {
      const result = new Uint8Array(makeBuffer(bytes.length + 3), 3);
      result.set(bytes);
      return result;
    };
    for (const [name, engine] of Object.entries({
      closures: (parser) => parser,
      compiled: compile(),
    })) {
      await run(`${kind}, ${name}`, unicodeCases(view, engine));
      if (codePages) await run(`${kind}, ${name}`, legacyCases(view, engine));
    }
  }
  if (!codePages) await run("refusal", refusedCases());
  await run("stopping", stoppingCases());
  return found;
};
