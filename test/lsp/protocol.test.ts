import { describe, expect, test } from "@jest/globals";
import fc from "fast-check";
import { integer, regexp, seq } from "pipeparse";
import { uint } from "pipeparse/binary";
import { must, sepBy } from "pipeparse/combinators";
import { serve } from "pipeparse/lsp";
import { json } from "../../examples/json.js";
import { lua } from "../../examples/lua/index.js";
import { script } from "../../examples/script/index.js";
import calc from "../../examples/vscode/calc.js";
import { at, CAPABLE, connect, range, start, until, uriOf } from "./client.js";

describe("changes", () => {
  /** The protocol's rule for a place, on a plain string. */
  function offsetIn(text, { line, character }) {
    const lines = text.match(/[^\r\n]*(\r\n|\r|\n|$)/g);
    if (line >= lines.length) return text.length;
    const length = lines[line].replace(/[\r\n]+$/, "").length;
    return lines.slice(0, line).join("").length + Math.min(character, length);
  }

  test("whole or ranged, keep the editor's text with any line ends, places and byte-order mark", async () => {
    const client = await start(calc);
    const unit = fc.constantFrom("let a = 1;", "\n", "\r", "\r\n", " ", "\ufeff", "é", "{", "#");
    const text = fc.string({ unit, maxLength: 6 });
    const place = fc.record({ line: fc.nat(4), character: fc.nat(12) });
    const ordered = ([a, b]) =>
      (a.line - b.line || a.character - b.character) > 0
        ? { start: b, end: a }
        : { start: a, end: b };
    const change = fc.record(
      { text, range: fc.tuple(place, place).map(ordered) },
      { requiredKeys: ["text"] },
    );
    const property = fc.asyncProperty(
      text,
      fc.array(change, { maxLength: 5 }),
      async (model, changes) => {
        await client.open("a", model);
        await client.change("a", ...changes);
        for (const { range, text } of changes) {
          model = range
            ? model.slice(0, offsetIn(model, range.start)) +
              text +
              model.slice(offsetIn(model, range.end))
            : text;
        }
        expect(await client.text("a")).toBe(model);
      },
    );
    await fc.assert(property, { numRuns: 100 });
    expect(client.logged).toEqual([]);
  });

  test.each([
    ["\ufeffprnt 1;", range(0, 1, 0, 5)],
    ["\ufeff\r\r\nprnt 1;", range(2, 0, 2, 4)],
    ["# 😀\rprint 1; prnt 1;", range(1, 9, 1, 13)],
  ])("an error in %j is placed as the editor counts", async (text, expected) => {
    const client = await start(calc);
    await client.open("a", text);
    expect(await client.diagnostics("a")).toMatchObject([{ range: expected, severity: 1 }]);
  });

  test("closing a file clears its diagnostics", async () => {
    const client = await start(calc);
    await client.open("a", "prnt 1;");
    expect(await client.diagnostics("a")).toHaveLength(1);
    await client.close("a");
    expect(await client.diagnostics("a")).toEqual([]);
  });
});

describe("the life of a server", () => {
  test("a request is refused before initialize, and after shutdown", async () => {
    const client = connect(calc);
    await client.open("a", "");
    await expect(client.ask("foldingRange", "a")).rejects.toMatchObject({ code: -32002 });
    await client.rpc.sendRequest("initialize", {
      processId: null,
      rootUri: null,
      capabilities: {},
    });
    expect(await client.text("a")).toBeUndefined();
    await client.rpc.sendRequest("shutdown");
    await expect(client.ask("foldingRange", "a")).rejects.toMatchObject({ code: -32600 });
  });

  test("an unknown file gets an error, or a line in the log", async () => {
    const client = await start(calc);
    await expect(client.askAt("hover", "a", 0, 0)).rejects.toThrow("file:///project/a is not open");
    await client.change("a", { text: "" });
    expect(await until(() => client.logged[0])).toContain("file:///project/a is not open");
  });

  test("it follows the text while a callback throws, and recovers", async () => {
    const check = (n) => {
      if (n === 13) throw new Error("unlucky");
      return true;
    };
    const client = await start(integer().pipe(must(check, "no"), sepBy(",")));
    await client.open("a", "1,1");
    await client.change("a", { range: range(0, 3, 0, 3), text: "3" });
    expect(await client.diagnostics("a")).toMatchObject([
      { message: "the grammar threw: unlucky" },
    ]);
    await expect(client.ask("foldingRange", "a")).rejects.toThrow("unlucky");
    await client.change("a", { range: range(0, 4, 0, 4), text: "0" });
    expect(await client.diagnostics("a")).toEqual([]);
    expect(await client.text("a")).toBe("1,130");
  });

  test("a caller may add a handler", async () => {
    const client = await start(calc, { capabilities: { documentFormattingProvider: true } });
    client.connection.onDocumentFormatting(({ textDocument }) => [
      { range: range(0, 0, 1, 0), newText: client.server.document(textDocument.uri).text.trim() },
    ]);
    await client.open("a", " print 1;");
    expect(client.announced.documentFormattingProvider).toBe(true);
    expect(await client.ask("formatting", "a")).toMatchObject([{ newText: "print 1;" }]);
  });

  test("wrong arguments are refused at once", () => {
    const { connection } = connect(calc);
    expect(() => serve(calc, connection)).toThrow("serve needs a connection");
    expect(() => serve(connection, uint(8))).toThrow("serve needs a parser of text");
    expect(() => serve(connection, calc, { workspace: {} })).toThrow("workspace.list");
    expect(() => serve(connection, calc, { builtins: ["pi"] })).toThrow("an array of names");
  });
});

describe("validate", () => {
  test("adds its problems, within the text", async () => {
    const validate = (_document, uri) => [{ message: uri, from: 2, to: 99, severity: "hint" }];
    const client = await start(calc, { validate });
    await client.open("a", "print 1;");
    expect(await client.diagnostics("a")).toEqual([
      { message: uriOf("a"), range: range(0, 2, 0, 8), severity: 4 },
    ]);
  });

  test("has a stale answer dropped", async () => {
    const answers = [];
    const validate = ({ text }) =>
      new Promise((give) => answers.push(() => give([{ message: text, from: 0, to: 1 }])));
    const client = await start(calc, { validate });
    await client.open("a", "print 1;");
    await until(() => answers[0]);
    await client.change("a", { text: "print 2;" });
    await until(() => answers[1]);
    answers[1]();
    answers[0]();
    await client.diagnostics("a", ({ length }) => length);
    const messages = client.published.flatMap((each) =>
      each.diagnostics.map(({ message }) => message),
    );
    expect(messages).toEqual(["print 2;"]);
  });

  test.each([() => JSON.parse("{"), async () => JSON.parse("{"), () => undefined])(
    "is logged if it fails, and the errors are still shown",
    async (validate) => {
      const client = await start(calc, { validate });
      await client.open("a", "prnt 1;");
      expect(await client.diagnostics("a")).toHaveLength(1);
      expect(await until(() => client.logged[0])).toContain("validate failed");
    },
  );
});

describe("fixes", () => {
  const fixes = (client, only?) =>
    client.ask("codeAction", "a", { range: range(0, 0, 9, 0), context: { diagnostics: [], only } });
  const edits = [{ range: range(0, 0, 0, 4), newText: "print" }];

  test("are edits of one version", async () => {
    const client = await start(calc);
    await client.open("a", "prnt 1;");
    expect(await fixes(client)).toEqual([
      {
        title: 'Replace "prnt" with "print"',
        kind: "quickfix",
        isPreferred: true,
        diagnostics: await client.diagnostics("a"),
        edit: { documentChanges: [{ textDocument: { uri: uriOf("a"), version: 1 }, edits }] },
      },
    ]);
    expect(await fixes(client, ["refactor"])).toEqual([]);
  });

  test("are commands for a client that takes no actions", async () => {
    const client = await start(calc, {}, { workspace: { applyEdit: true } });
    await client.open("a", "prnt 1;");
    const [{ command, arguments: given }] = await fixes(client);
    await client.rpc.sendRequest("workspace/executeCommand", { command, arguments: given });
    expect(client.applied).toEqual([{ changes: { [uriOf("a")]: edits } }]);
  });

  test("are not offered for a hole", async () => {
    const client = await start(calc);
    await client.open("a", "print 1;\nlet a = ");
    expect(await fixes(client)).toEqual([]);
    expect(client.server.document(uriOf("a")).errors).toMatchObject([{ hole: {}, fix: {} }]);
  });

  test("are there for a grammar that recovers", async () => {
    const client = await start(script);
    await client.open("a", "x = (1 + 2\n");
    expect(await fixes(client)).toMatchObject([{ title: 'Insert ")"' }]);
  });
});

describe("what a client can take", () => {
  test("one that says nothing is sent nothing optional", async () => {
    const client = await start(calc, {}, {});
    expect(client.announced).toMatchObject({ renameProvider: true });
    expect(client.announced).not.toHaveProperty("semanticTokensProvider");
    expect(client.announced).not.toHaveProperty("codeActionProvider");
    await client.open("a", "print (1;");
    expect(Object.keys((await client.diagnostics("a"))[0])).toEqual([
      "range",
      "severity",
      "message",
    ]);
    expect(client.published[0]).not.toHaveProperty("version");
  });

  test("one that can is told the version, and where a bracket opened", async () => {
    const client = await start(calc);
    await client.open("a", "print (1;");
    const [{ relatedInformation }] = await client.diagnostics("a");
    expect(relatedInformation).toMatchObject([{ location: { range: range(0, 6, 0, 7) } }]);
    expect(client.published[0].version).toBe(1);
  });

  test("a grammar with no names announces nothing that needs them", async () => {
    const { announced } = await start(json);
    expect(Object.keys(announced).sort()).toEqual([
      "codeActionProvider",
      "completionProvider",
      "foldingRangeProvider",
      "selectionRangeProvider",
      "semanticTokensProvider",
      "textDocumentSync",
    ]);
  });
});

describe("semantic tokens", () => {
  async function tokens(client, method, params?) {
    const { data } = await client.ask(`semanticTokens/${method}`, "a", params);
    const { tokenTypes } = client.announced.semanticTokensProvider.legend;
    const found = [];
    for (let i = 0, line = 0, start = 0; i < data.length; i += 5) {
      start = data[i] ? data[i + 1] : start + data[i + 1];
      line += data[i];
      found.push(`${line}:${start}+${data[i + 2]} ${tokenTypes[data[i + 3]]}`);
    }
    return found;
  }

  test("are split at each kind of line end", async () => {
    const client = await start(lua);
    await client.open("a", "f[[a\r\n\r\nbc\rd]] local x = 12");
    expect(await tokens(client, "full")).toEqual([
      "0:0+1 variable",
      "0:1+3 string",
      "2:0+2 string",
      "3:0+3 string",
      "3:4+5 keyword",
      "3:10+1 variable",
      "3:14+2 number",
    ]);
    expect(await tokens(client, "range", { range: range(3, 13, 9, 0) })).toEqual(["3:14+2 number"]);
  });

  test("are only of the standard types that the client knows", async () => {
    const semanticTokens = {
      ...CAPABLE.textDocument.semanticTokens,
      tokenTypes: ["odd", "number"],
    };
    const client = await start(calc, {}, { textDocument: { semanticTokens } });
    await client.open("a", "print 1;");
    expect(client.announced.semanticTokensProvider.legend.tokenTypes).toEqual(["number"]);
    expect(await tokens(client, "full")).toEqual(["0:6+1 number"]);
  });
});

describe("folding and selection", () => {
  const text = "{\n  {\n    print (1 + 2);\n  }\n}\n";

  test("folds stop before a closer", async () => {
    const client = await start(calc);
    await client.open("a", text);
    expect(await client.ask("foldingRange", "a")).toEqual([
      { startLine: 0, startCharacter: 1, endLine: 4, endCharacter: 0 },
      { startLine: 1, startCharacter: 3, endLine: 3, endCharacter: 2 },
    ]);
  });

  test("a client may take only whole lines, and only so many", async () => {
    const foldingRange = { lineFoldingOnly: true, rangeLimit: 1 };
    const client = await start(calc, {}, { textDocument: { foldingRange } });
    await client.open("a", text);
    expect(await client.ask("foldingRange", "a")).toEqual([{ startLine: 0, endLine: 3 }]);
  });

  test("a selection grows by nodes", async () => {
    const client = await start(calc);
    await client.open("a", text);
    const [selection] = await client.ask("selectionRange", "a", { positions: [at(2, 12)] });
    expect(selection).toMatchObject({
      range: range(2, 11, 2, 12),
      parent: { range: range(2, 10, 2, 17), parent: { range: range(2, 4, 2, 18) } },
    });
  });

  test("an empty file has every answer", async () => {
    const client = await start(seq(regexp(/a*/), calc));
    await client.open("a", "");
    const selections = await client.ask("selectionRange", "a", { positions: [at(5, 5)] });
    expect(selections).toEqual([{ range: range(0, 0, 0, 0) }]);
    expect(await client.ask("foldingRange", "a")).toEqual([]);
    expect(await client.ask("semanticTokens/full", "a")).toEqual({ data: [] });
    expect(await client.askAt("hover", "a", 0, 0)).toBeNull();
  });
});
