import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "@jest/globals";
import { buildSync } from "esbuild";
import { launchChromium } from "../browser/chromium.js";
import { node, project, run, runtimes, runtimeTool } from "./support.js";

const bundle = (contents) =>
  buildSync({
    stdin: { contents, resolveDir: project },
    bundle: true,
    write: false,
    globalName: "bundled",
  }).outputFiles[0].text;

const faults = (codePages) =>
  `${bundle('export { faults } from "./hosts.cjs";')}; bundled.faults({ codePages: ${codePages} })`;

test.each(runtimes)("%s", (_name, binary, flags) => {
  const program = `${faults(true)}.then((found) => console.log(JSON.stringify(found)));`;
  writeFileSync(join(project, "hosts-script.cjs"), program);
  expect(JSON.parse(run(binary, [...flags, "hosts-script.cjs"]))).toEqual([]);
});

test("QuickJS, which has no TextDecoder, timers or DOMException", () => {
  writeFileSync(join(project, "hosts-quickjs.js"), faults(false));
  const printed = node(["quickjs.cjs", runtimeTool("quickjs-emscripten"), "hosts-quickjs.js"]);
  expect(JSON.parse(printed)).toEqual([]);
});

describe("Chromium", () => {
  let browser;
  beforeAll(async () => (browser = await launchChromium()));
  afterAll(() => browser?.close());

  test("whose TextDecoder refuses shared and resizable buffers", async () => {
    const page = await browser.newPage();
    expect(await page.evaluate(faults(true))).toEqual([]);
  });

  test.each(["script-src 'unsafe-inline'", "require-trusted-types-for 'script'"])(
    "reports one violation of %s for 50 compiled grammars",
    async (policy) => {
      const script = bundle(`
        import { string } from "pipeparse";
        import { compile } from "pipeparse/compile";
        export const violations = [];
        addEventListener("securitypolicyviolation", (event) => violations.push(event.blockedURI));
        export const values = Array.from({ length: 50 }, (_, n) => string("a" + n).pipe(compile()).parse("a" + n).ok);`);
      const page = await browser.newPage();
      await page.setContent(
        `<meta http-equiv="Content-Security-Policy" content="${policy}"><script>${script}</script>`,
      );
      // The events come in tasks of their own.
      await page.waitForTimeout(1000);
      const { values, violations } = await page.evaluate("({ ...bundled })");
      expect(values).toEqual(Array(50).fill(true));
      expect(violations).toHaveLength(1);
    },
  );
});
