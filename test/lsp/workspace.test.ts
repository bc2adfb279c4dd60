import { describe, expect, test } from "@jest/globals";
import { CancellationTokenSource } from "vscode-languageserver";
import calc from "../../examples/vscode/calc.js";
import { at, range, ROOT, start, until, uriOf, workspaceOf } from "./client.js";

async function opened(files, capabilities?, workspace = workspaceOf(files)) {
  const client = await start(calc, { workspace, reportUnresolved: true }, capabilities);
  await client.open("a", files.a);
  const tell = (name, type) =>
    client.rpc.sendNotification("workspace/didChangeWatchedFiles", {
      changes: [{ uri: uriOf(name), type }],
    });
  const unresolved = (count) => client.diagnostics("a", ({ length }) => length === count);
  return { ...client, tell, unresolved };
}

test("files see each other's outermost declarations, and no others", async () => {
  const client = await opened({
    a: "print x + y;",
    b: "\ufefflet x = 1; # Ex.\n{ let y = x; }",
    c: "print x; { let x = 2; print x; }",
  });
  const declaration = { uri: uriOf("b"), range: range(0, 4, 0, 5) };
  expect(await client.askAt("definition", "a", 0, 6)).toEqual(declaration);
  expect(await client.unresolved(1)).toMatchObject([{ range: range(0, 10, 0, 11) }]);
  expect((await client.askAt("hover", "a", 0, 6)).contents.value).toContain("let x = 1; # Ex.");
  const { items } = await client.askAt("completion", "a", 0, 6);
  expect(items.map(({ label }) => label)).toEqual(["x", "("]);
  const found = await client.askAt("references", "a", 0, 6, {
    context: { includeDeclaration: true },
  });
  expect(found.map(({ uri }) => uri.at(-1)).sort()).toEqual(["a", "b", "b", "c"]);
  expect(await client.rpc.sendRequest("workspace/symbol", { query: "X" })).toEqual([
    { name: "x", kind: 13, location: declaration },
  ]);
});

test("an open file hides the stored one, however its URI is spelt, until it is closed", async () => {
  const client = await opened({ a: "print x;", "b@é": "let x = 1;" });
  await client.open("b%40%C3%A9", "\nlet x = 1;");
  expect(await client.askAt("definition", "a", 0, 6)).toEqual({
    uri: uriOf("b%40%C3%A9"),
    range: range(1, 4, 1, 5),
  });
  await client.change("b%40%C3%A9", { text: "" });
  await client.unresolved(1);
  await client.close("b%40%C3%A9");
  await client.unresolved(0);
});

test("watched files come, change and go", async () => {
  const files = { a: "print x;" };
  const client = await opened(files);
  await client.unresolved(1);
  expect(client.registered).toMatchObject([{ method: "workspace/didChangeWatchedFiles" }]);
  files["lib/b"] = "let x = 1;";
  await client.tell("lib/b", 1);
  await client.unresolved(0);
  files["lib/b"] = "\nlet x = 1;";
  await client.tell("lib/b", 2);
  expect((await client.askAt("definition", "a", 0, 6)).range).toEqual(range(1, 4, 1, 5));
  delete files["lib/b"];
  await client.tell("lib", 3);
  await client.unresolved(1);
});

test("a client that cannot watch is not asked to, and a saved file joins", async () => {
  const files = { a: "print x;" };
  const client = await opened(files, {});
  await client.open("b", "let x = 1;");
  await client.unresolved(1);
  files.b = "let x = 1;";
  await client.save("b");
  await client.unresolved(0);
  expect(client.registered).toEqual([]);
});

test("folders come and go", async () => {
  const client = await opened({ a: "print x;", "lib/b": "let x = 1;" });
  const change = (added, removed) =>
    client.rpc.sendNotification("workspace/didChangeWorkspaceFolders", {
      event: { added, removed },
    });
  await change([], [{ uri: ROOT }]);
  expect(await client.askAt("definition", "a", 0, 6)).toBeNull();
  await change([{ uri: uriOf("lib") }], []);
  expect(await client.askAt("definition", "a", 0, 6)).toMatchObject({ uri: uriOf("lib/b") });
});

test("a file that cannot be read is logged, and the others are read", async () => {
  const files = { a: "print x;", b: "", c: "let x = 1;" };
  const { list, read } = workspaceOf(files);
  const failing = (uri) => (uri === uriOf("b") ? Promise.reject(new Error("locked")) : read(uri));
  const client = await opened(files, undefined, { list, read: failing });
  expect(await client.askAt("definition", "a", 0, 6)).toMatchObject({ uri: uriOf("c") });
  expect(await until(() => client.logged[0])).toContain(
    "cannot read file:///project/b: Error: locked",
  );
});

test("each of 1,000 files is read once, and requests are answered in between", async () => {
  const files = { a: "let y = 1; print x999 + y;" };
  for (let i = 1; i < 1000; i++) files[`f${i}`] = `let x${i} = x${i - 1};\n`.repeat(5);
  const { list, read } = workspaceOf(files);
  let reads = 0;
  const client = await opened(files, undefined, { list, read: (uri) => (reads++, read(uri)) });
  await until(() => reads);
  expect(await client.askAt("definition", "a", 0, 24)).toMatchObject({ uri: uriOf("a") });
  expect(reads).toBeLessThan(1000);
  expect(await client.askAt("definition", "a", 0, 17)).toMatchObject({ uri: uriOf("f999") });
  expect(reads).toBe(1000);
});

describe("while the workspace is being read", () => {
  async function reading() {
    const files = { a: "let y = 1; print x + y;", b: "let x = 1;" };
    const { list, read } = workspaceOf(files);
    let finish;
    const held = new Promise((resolve) => (finish = resolve));
    const workspace = { list, read: (uri) => held.then(() => read(uri)) };
    return { ...(await opened(files, undefined, workspace)), finish };
  }

  test("what the file can answer is answered, and the rest waits", async () => {
    const client = await reading();
    const waiting = client.askAt("definition", "a", 0, 17);
    expect(await client.askAt("definition", "a", 0, 21)).toMatchObject({ uri: uriOf("a") });
    expect((await client.askAt("completion", "a", 0, 17)).isIncomplete).toBe(true);
    expect(await client.diagnostics("a")).toEqual([]);
    client.finish();
    expect(await waiting).toMatchObject({ uri: uriOf("b") });
  });

  test("a request can be cancelled", async () => {
    const client = await reading();
    const source = new CancellationTokenSource();
    const waiting = client.ask("definition", "a", { position: at(0, 17) }, source.token);
    await client.text("a");
    source.cancel();
    await expect(waiting).rejects.toMatchObject({ code: -32800 });
  });

  test("a request about a text that has changed is not answered", async () => {
    const client = await reading();
    const waiting = client.askAt("definition", "a", 0, 17);
    await client.change("a", { text: "" });
    await client.text("a");
    client.finish();
    await expect(waiting).rejects.toMatchObject({ code: -32801 });
  });
});

describe("a rename", () => {
  test("edits each file as it is now, though nobody told of the change", async () => {
    const files = { a: "let x = 1;", b: "print x;" };
    const client = await opened(files);
    await client.askAt("references", "a", 0, 4);
    files.b = "\nprint x;";
    const edit = (name, version, range) => ({
      textDocument: { uri: uriOf(name), version },
      edits: [{ range, newText: "y" }],
    });
    expect(await client.askAt("rename", "a", 0, 4, { newName: "y" })).toEqual({
      documentChanges: [edit("a", 1, range(0, 4, 0, 5)), edit("b", null, range(1, 6, 1, 7))],
    });
  });

  test.each([
    ["a local name would hide it", { b: "{ let y = 1; print x; }" }, '"x" at b:1'],
    ["it would take an unresolved use", { b: "print y;" }, '"y" at b:1'],
    ["it would take another's use", { b: "print y;", c: "let y = 1;" }, '"y" at b:1'],
    ["another would take its use", { 0: "let y = 1;", b: "\nprint x;" }, '"x" at b:2'],
  ])("is refused if %s", async (_, others, reason) => {
    const client = await opened({ a: "let x = 1;", ...others });
    await expect(client.askAt("rename", "a", 0, 4, { newName: "y" })).rejects.toThrow(reason);
    expect(await client.askAt("rename", "a", 0, 4, { newName: "z" })).toHaveProperty(
      "documentChanges",
    );
  });
});
