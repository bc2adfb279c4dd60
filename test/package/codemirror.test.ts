import { once } from "node:events";
import { cpSync, existsSync, readdirSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "@jest/globals";
import { entryPoints, root } from "../../scripts/entry-points.js";
import { launchChromium } from "../browser/chromium.js";
import { folder, node, run, runtimeTool, tarball } from "./support.js";

const install = (cwd, ...names) =>
  run("npm", ["install", ...names, "--no-audit", "--prefer-offline", "--loglevel=error"], cwd);

function newProject(name) {
  const cwd = join(folder, name);
  cpSync(join(root, "test/package/vite-project"), cwd, { recursive: true });
  install(cwd, tarball);
  return cwd;
}

describe("without CodeMirror", () => {
  let cwd;
  beforeAll(() => void (cwd = newProject("without-codemirror")));

  test("the tarball brings no other package", () => {
    expect(readdirSync(join(cwd, "node_modules")).sort()).toEqual([
      ".bin",
      ".package-lock.json",
      "pipeparse",
    ]);
  });

  test.each(entryPoints.filter(({ name }) => name !== "codemirror" && name !== "lsp"))(
    "$specifier loads",
    ({ specifier }) => {
      const program = `import("${specifier}").then((module) =>
      console.log(JSON.stringify([module, require("${specifier}")].map((m) => Object.keys(m).sort()))))`;
      const [imported, required] = JSON.parse(node(["--input-type=commonjs", "-e", program], cwd));
      expect(imported).not.toEqual([]);
      expect(required).toEqual(imported);
    },
  );

  test.each([
    ["codemirror", "@codemirror/"],
    ["lsp", "vscode-languageserver"],
  ])("pipeparse/%s names what is missing", (entry, peer) => {
    expect(() => node(["-e", `import("pipeparse/${entry}")`], cwd)).toThrow(
      `Cannot find package '${peer}`,
    );
  });
});

describe("with CodeMirror", () => {
  let cwd, browser;
  const server = createServer((request, response) => {
    const { pathname, searchParams } = new URL(request.url, "http://127.0.0.1");
    const file = join(cwd, "dist", pathname);
    if (!existsSync(file)) return void response.writeHead(404).end();
    const policy = searchParams.get("policy");
    if (policy) response.setHeader("content-security-policy", policy);
    response.setHeader("content-type", file.endsWith(".js") ? "text/javascript" : "text/html");
    response.end(readFileSync(file));
  });

  beforeAll(async () => {
    cwd = newProject("with-codemirror");
    install(cwd, "codemirror@6");
    node([runtimeTool("vite/bin/vite.js"), "build"], cwd);
    await once(server.listen(0, "127.0.0.1"), "listening");
    browser = await launchChromium();
  });

  afterAll(async () => {
    await browser?.close();
    server.close();
  });

  test("the CommonJS build works, with a grammar of the other", () => {
    const program = `import("pipeparse").then(({ integer }) => {
      const { grammarSupport, syntaxDocument } = require("pipeparse/codemirror");
      const { EditorState } = require("@codemirror/state");
      const state = EditorState.create({ doc: "x", extensions: grammarSupport(integer()) });
      console.log(syntaxDocument(state).errors[0].message);
    })`;
    expect(node(["--input-type=commonjs", "-e", program], cwd)).toBe(
      'expected integer, found "x"\n',
    );
  });

  test.each([
    ["no policy", "", "allowed"],
    ["a policy that forbids eval", "script-src 'self'", "forbidden"],
  ])("a Vite build runs the extension, with %s", async (_name, policy, evalIs) => {
    const page = await browser.newPage();
    const errors = [];
    page.on("pageerror", (error) => errors.push(error.message));
    await page.goto(
      `http://127.0.0.1:${server.address().port}/index.html?${new URLSearchParams({ policy })}`,
    );
    expect(await page.locator("body").getAttribute("data-eval")).toBe(evalIs);

    await page.locator(".cm-content").pressSequentially("push 1 dorp 2");
    const keyword = page.locator(".cm-line span", { hasText: "push" });
    expect(await keyword.evaluate((node) => getComputedStyle(node).color)).toBe("rgb(119, 0, 136)");
    await page.locator(".cm-lintRange-error", { hasText: "dorp" }).hover();
    await page.locator(".cm-diagnosticAction").click();
    expect(await page.locator(".cm-content").textContent()).toBe("push 1 drop 2");
    expect(errors).toEqual([]);
  });
});
