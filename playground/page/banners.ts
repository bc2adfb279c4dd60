// The messages between the header and the editors.
import { find } from "./dom.js";

const HOLDS = {
  shared:
    "This grammar came in a link. It is a program, which can read and change your other drafts, " +
    "so read it before you run it.",
  hung: "This grammar did not finish last time. It will run when you edit it.",
};

export function showHold(hold: keyof typeof HOLDS | undefined): void {
  find("#held").hidden = !hold;
  find("#held span").textContent = hold ? HOLDS[hold] : "";
}

export function showUnsaved(titles: readonly string[]): void {
  const banner = find("#unsaved");
  const text =
    `The browser did not save ${titles.map((title) => `“${title}”`).join(", ")}, so a reload ` +
    "would lose it. Its storage is full or turned off: delete a draft, or keep a link.";
  banner.hidden = titles.length === 0;
  // A screen reader speaks each change.
  if (banner.textContent !== text) banner.textContent = text;
}

/** Shows a message, with a link to copy if there is one. */
export function notify(text: string, link = ""): void {
  const field = find<HTMLInputElement>("#notice input");
  find("#notice").hidden = false;
  find("#notice span").textContent = text;
  field.hidden = !link;
  field.value = link;
  if (link) field.select();
}

export function closeNotice(): void {
  find("#notice").hidden = true;
}
