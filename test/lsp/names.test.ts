import { describe, expect, test } from "@jest/globals";
import { lua } from "../../examples/lua/index.js";
import calc, { options } from "../../examples/vscode/calc.js";
import { range, start, uriOf } from "./client.js";

async function opened(text, parser = calc, serveOptions?, capabilities?) {
  const client = await start(parser, serveOptions, capabilities);
  await client.open("a", text);
  return client;
}

const labels = ({ items }) => items.map(({ label }) => label);

test("definition, references and highlights follow scopes", async () => {
  const client = await opened("let a = 1;\n{ let a = a; print a; }\nprint a;");
  const uri = uriOf("a");
  expect(await client.askAt("definition", "a", 1, 19)).toEqual({ uri, range: range(1, 6, 1, 7) });
  const context = { includeDeclaration: false };
  expect(await client.askAt("references", "a", 0, 4, { context })).toEqual([
    { uri, range: range(1, 10, 1, 11) },
    { uri, range: range(2, 6, 2, 7) },
  ]);
  expect(await client.askAt("documentHighlight", "a", 1, 7)).toEqual([
    { kind: 3, range: range(1, 6, 1, 7) },
    { kind: 2, range: range(1, 19, 1, 20) },
  ]);
  expect(await client.askAt("definition", "a", 0, 0)).toBeNull();
});

test("unresolved uses are reported, but for those built in", async () => {
  const client = await opened("let A = 1; print pi * a;", calc, options);
  expect(await client.diagnostics("a")).toEqual([
    {
      range: range(0, 22, 0, 23),
      severity: 1,
      code: "unresolved",
      message: 'there is no variable "a"',
    },
  ]);
  const lax = await opened("let A = 1; print PI * a;", calc, { ...options, ignoreCase: true });
  expect(await lax.diagnostics("a")).toEqual([]);
});

describe("completion", () => {
  test("offers names, innermost first, in an unfinished line", async () => {
    const client = await opened(
      "let a = 1;\n{ let b = 2;\nprint (\n}\n{ let c = 3; }",
      calc,
      options,
    );
    expect(labels(await client.askAt("completion", "a", 2, 7))).toEqual(["b", "a", "pi", "("]);
  });

  test("replaces the whole word, and offers nothing that would only follow it", async () => {
    const text = "let side = 1; print sixx;";
    const client = await opened(text);
    const replace = range(0, 20, 0, 24);
    expect((await client.askAt("completion", "a", 0, 22)).items).toMatchObject([
      { label: "side", kind: 6, textEdit: { insert: range(0, 20, 0, 22), replace } },
    ]);
    const plain = await opened(text, calc, {}, {});
    const { items } = await plain.askAt("completion", "a", 0, 22);
    expect(items[0].textEdit).toEqual({ newText: "side", range: replace });
  });

  test("offers a name at each key of a line that is typed above a sound one", async () => {
    const client = await opened("{\n  let radius = 2;\n\n\n  print radius;\n}\n");
    for (const [index, text] of [..."print (rad"].entries()) {
      await client.change("a", { range: range(2, index, 2, index), text });
      const offered = labels(await client.askAt("completion", "a", 2, index + 1));
      expect([index, offered.includes("radius")]).toEqual([index, index >= 5]);
    }
  });

  test("offers keywords", async () => {
    const client = await opened("pr");
    expect(labels(await client.askAt("completion", "a", 0, 99))).toEqual(["print"]);
  });
});

describe("hover", () => {
  const text = "# far\n\n{ # beside\n  # <b>```\n  # [x](y)\u001b\n  let a = 1;\n  print a;\n}";
  const hoverIn = async (contentFormat) => {
    const client = await opened(text, calc, {}, { textDocument: { hover: { contentFormat } } });
    return client.askAt("hover", "a", 6, 8);
  };
  const shown = expect.stringMatching(/^# <b>```\n# \[x\]\(y\)\P{Cc}+\nlet a = 1;$/u);

  test("shows the declaring line and its comment as text", async () => {
    const plain = await hoverIn(["plaintext"]);
    expect(plain).toEqual({
      range: range(6, 8, 6, 9),
      contents: { kind: "plaintext", value: shown },
    });
    const value = `\`\`\`\`\n${plain.contents.value}\n\`\`\`\``;
    expect((await hoverIn(["markdown"])).contents).toEqual({ kind: "markdown", value });
    expect((await hoverIn(undefined)).contents).toEqual({ language: "text", value: shown });
  });

  test("shows a comment that spans lines", async () => {
    const client = await opened("f()\n--[[ a\nb ]]\nlocal x", lua);
    const { contents } = await client.askAt("hover", "a", 3, 6);
    expect(contents.value).toBe("```\n--[[ a\nb ]]\nlocal x\n```");
  });
});

describe("symbols", () => {
  const text = "local a, b\nlocal function f(p)\n  local c\nend\nfunction t:m() end";

  test("nest as their rules do", async () => {
    const client = await opened(text, lua);
    expect(await client.ask("documentSymbol", "a")).toMatchObject([
      { name: "a", kind: 13, range: range(0, 0, 0, 10), selectionRange: range(0, 6, 0, 7) },
      { name: "b" },
      { name: "f", kind: 12, children: [{ name: "p" }, { name: "c" }] },
    ]);
  });

  test("are a list for a client that takes no tree", async () => {
    const client = await opened(text, lua, {}, {});
    const symbols = await client.ask("documentSymbol", "a");
    expect(symbols.map(({ name }) => name)).toEqual(["a", "b", "f", "p", "c"]);
    expect(symbols[3]).toMatchObject({ containerName: "f", location: { uri: uriOf("a") } });
  });
});

describe("rename", () => {
  const text = "let a = 1;\n{ let b = 2;\nprint a + b + g; }";

  test("edits the declaration and its uses", async () => {
    const client = await opened(text, calc, {}, {});
    expect(await client.askAt("prepareRename", "a", 2, 7)).toEqual(range(2, 6, 2, 7));
    const edits = [range(0, 4, 0, 5), range(2, 6, 2, 7)].map((range) => ({
      range,
      newText: "long",
    }));
    expect(await client.askAt("rename", "a", 2, 6, { newName: "long" })).toEqual({
      changes: { [uriOf("a")]: edits },
    });
  });

  test.each([
    ...["let", "1", "", "x ", "x y", "x#", "x = 1; let y"].map((name) => [name, "does not take"]),
    ["b", '"a" at a:3 would mean something else'],
    ["g", '"g" at a:3 would mean something else'],
  ])("to %j is refused", async (newName, reason) => {
    const client = await opened(text);
    await expect(client.askAt("rename", "a", 0, 4, { newName })).rejects.toThrow(reason);
  });

  test("is refused where nothing is declared", async () => {
    const client = await opened("function t:m() return self, g end", lua);
    await expect(client.askAt("prepareRename", "a", 0, 23)).rejects.toThrow("is not written");
    await expect(client.askAt("prepareRename", "a", 0, 28)).rejects.toThrow("no declared name");
  });
});
