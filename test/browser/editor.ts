import { buildSync } from "esbuild";
import { root } from "../../scripts/entry-points.js";
import { press, usePages } from "./support.js";

const [script] = buildSync({
  entryPoints: [`${root}test/browser/editor-page.ts`],
  bundle: true,
  write: false,
}).outputFiles;

/** Gives a function that opens an editor for one of the page's grammars. */
export function useEditors() {
  const openPage = usePages();
  return (grammar, text = "", options = {}) => open(openPage, grammar, text, options);
}

async function open(openPage, grammar, text, options) {
  const page = await openPage("<!doctype html><body>");
  await page.addScriptTag({ content: script.text });
  const call = (name, ...args) =>
    page.evaluate(([name, args]) => editor[name](...args), [name, args]);
  await call("open", grammar, text, options);
  const texts = (selector) => () => page.locator(selector).allTextContents();
  return {
    page,
    call,
    type: (keys) => page.keyboard.type(keys),
    press: (...keys) => press(page, ...keys),
    text: () => call("text"),
    pause: () => call("pause"),
    problems: () => call("problems"),
    lines: texts(".cm-line"),
    underlined: texts(".cm-lintRange-error"),
    offered: texts(".cm-tooltip-autocomplete:not(.cm-tooltip-autocomplete-disabled) li"),
    colourOf: (word) =>
      page
        .locator(".cm-content")
        .getByText(word)
        .last()
        .evaluate((node) => getComputedStyle(node).color),
    /** CodeMirror ignores keys for a moment after its list opens. */
    accept: () => page.waitForTimeout(150).then(() => press(page, "Enter")),
  };
}
