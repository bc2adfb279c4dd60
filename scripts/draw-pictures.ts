// Usage: node scripts/run.js scripts/draw-pictures.ts
// Redraws the pictures in docs/images. It needs chromium on the PATH.
import { railroad, trace, traceHtml } from "pipeparse/inspect";
import { json } from "../examples/json.js";
import { launchChromium } from "../test/browser/chromium.js";
import { root } from "./entry-points.js";

const input = `{
  "name": "kettle",
  "litres": [1.5, 1.7],
  "cordless": tru
}`;

const browser = await launchChromium();
try {
  const tracePage = await browser.newPage({ viewport: { width: 860, height: 356 } });
  await tracePage.setContent(traceHtml(trace(json, input)));
  await tracePage.getByRole("treeitem").filter({ hasText: "✓ Array" }).click();
  await tracePage.screenshot({ path: root + "docs/images/trace.png" });

  const diagramPage = await browser.newPage({ viewport: { width: 640, height: 340 } });
  await diagramPage.setContent(railroad(json, { title: "JSON" }));
  await diagramPage.screenshot({ path: root + "docs/images/railroad.png", fullPage: true });
} finally {
  await browser.close();
}
