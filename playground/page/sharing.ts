// The ways to take a grammar out of the page.
import { notify } from "./banners.js";
import { element } from "./dom.js";
import type { Draft } from "./drafts/draft.js";
import { fromFragment, toFragment } from "./drafts/link.js";

/** Chromium opens no longer address. */
const MAX_LINK_LENGTH = 2_000_000;

/** A browser may refuse, and has no clipboard for a page that came by plain HTTP. */
async function toClipboard(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    return false;
  }
}

export async function copyGrammar({ grammar }: Draft): Promise<void> {
  const refused = "The browser refused to copy. Select the grammar and copy it, or download it.";
  notify((await toClipboard(grammar)) ? "The grammar is copied." : refused);
}

/** The file is named as TypeScript, which JavaScript also is. */
export function downloadGrammar({ title, grammar }: Draft): void {
  const words = title.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? ["grammar"];
  const href = URL.createObjectURL(new Blob([grammar], { type: "application/octet-stream" }));
  element("a", { href, download: `${words.join("-")}.ts` }).click();
  // A browser may ask where to save it before it reads it.
  setTimeout(() => URL.revokeObjectURL(href), 600_000);
}

export async function shareLink(draft: Draft): Promise<void> {
  const fragment = await toFragment(draft);
  if (fragment.length > MAX_LINK_LENGTH || !(await fromFragment(fragment))) {
    return notify("This is too large for a link. Shorten the input, or download the grammar.");
  }
  const link = new URL(fragment, location.href).href;
  const lead = (await toClipboard(link)) ? "The link is copied." : "Copy this link.";
  notify(`${lead} It holds the grammar and the input as they are now.`, link);
}
