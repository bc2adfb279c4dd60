import { element, find } from "./dom.js";
import type { Draft } from "./drafts/draft.js";
import type { Shelf } from "./drafts/shelf.js";

export const picker = find<HTMLSelectElement>("#example");

const isOwn = ({ example }: Draft): boolean => !example || example.isOwn === true;

function option({ title, example, isEdited }: Draft): HTMLElement {
  const isChangedExample = example && !example.isOwn && isEdited;
  return element("option", { value: title }, isChangedExample ? `${title} (edited)` : title);
}

/** Lists the drafts, and fits the button that discards to the open one. */
export function showDrafts(shelf: Shelf, open: Draft): void {
  const drafts = [...new Set([...shelf.titles, open.title])].map((title) =>
    title === open.title ? open : shelf.open(title),
  );
  picker.replaceChildren(
    element("optgroup", { label: "Examples" }, ...drafts.filter((d) => !isOwn(d)).map(option)),
    element("optgroup", { label: "Yours" }, ...drafts.filter(isOwn).map(option)),
  );
  picker.value = open.title;
  find("#reset").textContent = open.example ? "Reset" : "Delete";
}
