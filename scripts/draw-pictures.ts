// Usage: node scripts/run.js scripts/draw-pictures.ts
// Redraws the pictures in docs/images. It needs chromium on the PATH.
import { railroad, trace, traceHtml } from "pipeparse/inspect";
import { json } from "../examples/json.js";
import { buildPlayground } from "../playground/build.js";
import { serve } from "../playground/serve.js";
import { launchChromium } from "../test/browser/chromium.js";
import { root } from "./entry-points.js";

const input = `{
  "name": "kettle",
  "litres": [1.5, 1.7],
  "cordless": tru
}`;

const mistyped = `repeat 5 {  # a star
  forwrad 100
  right 144
}
write "done"`;

const playground = await serve(await buildPlayground());
const browser = await launchChromium();
try {
  const tracePage = await browser.newPage({ viewport: { width: 860, height: 356 } });
  await tracePage.setContent(traceHtml(trace(json, input)));
  await tracePage.getByRole("treeitem").filter({ hasText: "✓ Array" }).click();
  await tracePage.screenshot({ path: root + "docs/images/trace.png" });

  const diagramPage = await browser.newPage({ viewport: { width: 640, height: 340 } });
  await diagramPage.setContent(railroad(json, { title: "JSON" }));
  await diagramPage.screenshot({ path: root + "docs/images/railroad.png", fullPage: true });

  const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
  await page.goto(playground.url);
  await page.getByRole("tab", { name: "Tree" }).click();
  await page.getByRole("treeitem").filter({ hasText: /^Turn/ }).click();
  await page.screenshot({ path: root + "docs/images/playground.png" });

  const editorPage = await browser.newPage({
    viewport: { width: 600, height: 1300 },
    deviceScaleFactor: 2,
  });
  await editorPage.goto(playground.url);
  await editorPage.getByRole("textbox", { name: "Input" }).fill(mistyped);
  await editorPage.keyboard.press("Control+Shift+M");
  await editorPage.locator(".cm-diagnosticAction").waitFor();
  await editorPage.locator("#input .editor").evaluate((editor) => {
    Object.assign(editor.style, { flex: "none", height: "168px" });
  });
  await editorPage.locator("#input .editor").screenshot({ path: root + "docs/images/editor.png" });
} finally {
  playground.close();
  await browser.close();
}
