// Uses every entry point, and reports what happened as plain data. It is handed a function that
// loads an entry point, so it runs under any runtime and module system, or a mixture of two.

function outcome(parser) {
  const { error } = parser.parse("[1,\n 2:]");
  return {
    value: parser.parseOrThrow('[1, [2.5, []], "é"]'),
    message: error.message,
    place: error.span.start,
  };
}

/** Whether the `Function` constructor made a function while `action` ran. */
function generatesCode(action) {
  const original = globalThis.Function;
  let generated = false;
  const make = (_target, args) => {
    const made = original(...args);
    generated = true;
    return made;
  };
  globalThis.Function = new Proxy(original, {
    construct: make,
    apply: (target, _this, args) => make(target, args),
  });
  try {
    action();
  } finally {
    globalThis.Function = original;
  }
  return generated;
}

module.exports = async function sample(load) {
  const { alt, decimal, decode, integer, isParser, lazy, optWhitespace, quoted, seq, string } =
    await load("pipeparse");
  const { between, many, map, or, reparse, required, sepBy, skip } =
    await load("pipeparse/combinators");
  const { cstring, uint } = await load("pipeparse/binary");
  const { lexer } = await load("pipeparse/tokens");
  const { boolean } = await load("pipeparse/values");
  const { parseStream } = await load("pipeparse/stream");
  const { compile } = await load("pipeparse/compile");
  const { writer } = await load("pipeparse/write");
  const { lint } = await load("pipeparse/inspect");
  const { matchers } = await load("pipeparse/testing");

  const list = lazy(() => item.pipe(sepBy(","), between("[", "]")));
  const item = alt(decimal(), quoted(), list).pipe(between(optWhitespace()));
  let compiled;
  const generated = generatesCode(() => (compiled = outcome(list.pipe(compile()))));

  const { tokenize, token } = lexer({ word: /[a-z]+/ }, { skip: / +/ });
  const word = token("word").pipe(map(({ text }) => text));

  const streamed = [];
  for await (const value of parseStream(integer().pipe(skip(";")), ["1", "2;3", ";"])) {
    streamed.push(value);
  }

  return {
    closures: outcome(list),
    compiled,
    generated,
    recognised: isParser(list),
    committed: string("a").pipe(required(), or("b")).parse("b").ok,
    euro: decode(Uint8Array.of(0x80), { fallback: "windows-1252" }),
    binary: seq(uint(16), cstring()).parseOrThrow(Uint8Array.of(1, 2, 104, 105, 0)),
    tokens: tokenize.pipe(reparse(word.pipe(many()))).parseOrThrow("a bc"),
    setting: boolean().parseOrThrow(" yes "),
    written: integer().pipe(sepBy(","), writer())([1, 2]),
    streamed,
    lint: lint(alt("<", "<=")).map(({ code }) => code),
    matchers: Object.keys(matchers).sort(),
  };
};
