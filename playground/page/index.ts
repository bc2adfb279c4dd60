// Starts the page, and decides which draft is open.
import { closeNotice, notify, showUnsaved } from "./banners.js";
import { onClick } from "./dom.js";
import type { Draft, Example } from "./drafts/draft.js";
import { migrateHang } from "./drafts/hangs.js";
import { fromFragment, isLink } from "./drafts/link.js";
import { Shelf } from "./drafts/shelf.js";
import { recallChoice, rememberChoice } from "./drafts/storage.js";
import { picker, showDrafts } from "./picker.js";
import { copyGrammar, downloadGrammar, shareLink } from "./sharing.js";
import { Workbench } from "./workbench.js";

/** Written in by the build. */
declare const EXAMPLES: [Example, ...Example[]];

const FIRST = EXAMPLES[0].title;
const shelf = new Shelf(EXAMPLES);

const openOrFirst = (title: string | undefined): Draft =>
  shelf.open(shelf.titles.find((each) => each === title) ?? FIRST);

migrateHang(FIRST);
const workbench = new Workbench(openOrFirst(recallChoice("example")), save);

function showState(draft: Draft): void {
  rememberChoice("example", draft.title);
  showDrafts(shelf, draft);
  showUnsaved(shelf.unsavedTitles);
}

function open(draft: Draft): void {
  closeNotice();
  showState(draft);
  workbench.open(draft);
}

function save(draft: Draft): Draft {
  const saved = shelf.save(draft);
  if (saved !== draft) {
    notify(`Another tab has changed “${draft.title}”, so this version is now “${saved.title}”.`);
  }
  showState(saved);
  return saved;
}

function saveAs(): void {
  const title = prompt("A name for the copy of this grammar and input:")?.trim();
  if (title) open(shelf.copy(workbench.draft, title));
}

function discard(): void {
  const { draft } = workbench;
  const question = draft.example
    ? `Discard your changes to “${draft.title}”? This cannot be undone.`
    : `Delete “${draft.title}”? This cannot be undone.`;
  if (draft.isEdited && !confirm(question)) return;
  if (!draft.isOutdated) {
    shelf.erase(draft);
    return open(openOrFirst(draft.title));
  }
  // The user has agreed to lose only what this tab shows.
  shelf.forget(draft);
  open(openOrFirst(draft.title));
  notify(`Another tab has changed “${draft.title}”. That version is kept.`);
}

/** Opens the link in the address as a draft of its own, and takes it out of the address. */
async function openLink(): Promise<void> {
  const texts = await fromFragment(location.hash);
  history.replaceState(null, "", location.pathname + location.search);
  if (!texts) return notify("This link cannot be read. It may have been cut short.");
  const earlier = shelf.titles
    .map((title) => shelf.open(title))
    .find((each) => each.isShared && each.grammar === texts.grammar && each.input === texts.input);
  open(earlier ?? shelf.add("Shared", texts, true));
}

picker.addEventListener("change", () => open(openOrFirst(picker.value)));
onClick("#reset", discard);
onClick("#save-as", saveAs);
onClick("#copy", () => copyGrammar(workbench.draft));
onClick("#download", () => downloadGrammar(workbench.draft));
onClick("#share", () => shareLink(workbench.draft));
onClick("#run", () => workbench.run());
onClick("#dismiss", closeNotice);
addEventListener("storage", ({ key, oldValue, newValue }) => {
  const isText = /\/(grammar|input)$/.test(key ?? "");
  if (isText && (oldValue === null || newValue === null)) showDrafts(shelf, workbench.draft);
});
addEventListener("hashchange", () => isLink(location.hash) && void openLink());
addEventListener("beforeunload", (event) => {
  if (shelf.unsavedTitles.length > 0) event.preventDefault();
});

open(workbench.draft);
if (isLink(location.hash)) void openLink();
