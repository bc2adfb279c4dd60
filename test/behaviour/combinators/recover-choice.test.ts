// A choice passes over alternatives that cannot start here. That must not show after a recovery.
import { alt, seq, string, succeed } from "pipeparse";
import { debug, recover } from "pipeparse/combinators";

const comma = string(",").pipe(recover(succeed(0), () => 0));

describe.each([
  ["succeeds", seq(alt("0", comma), ";"), 'expected ";"'],
  ["then fails", alt("0", seq(comma, ";"), "1"), 'expected "1" or ";"'],
])("when the alternative that recovered %s", (_, parser, expected) => {
  test.each(["a", "ax"])("what was expected before the recovery is settled, on %j", (input) => {
    const lines = [];
    const logged = parser.pipe(debug("it", { log: (line) => lines.push(line) }));
    expect(seq("a", logged).parse(input).ok).toBe(false);
    expect(lines).toHaveLength(2);
    expect(lines[0]).toContain('"0"');
    expect(lines[1]).toContain(expected + ", found");
  });
});
