import { find } from "../dom.js";
import { recallChoice, rememberChoice } from "../drafts/storage.js";
import { panels } from "./panels.js";
import { tabs } from "./tabs.js";

const NAMES = [...panels.keys(), "Lint"];

/** The tabs, and the panel below them. */
export class Output {
  tab = NAMES.find((name) => name === recallChoice("tab")) ?? "Value";
  private readonly panel = find("#panel");

  constructor(onChoose: () => void) {
    tabs(find("[role=tablist]"), this.panel, NAMES, this.tab, (name) => {
      rememberChoice("tab", (this.tab = name));
      onChoose();
      this.scrollToTop();
    });
  }

  /** `isStale` says that the content comes from another grammar than the typed one. */
  show(content: HTMLElement[], isStale: boolean): void {
    find("#stale").hidden = !isStale;
    // Putting the same frame back would reload it.
    if (content[0] !== this.panel.firstChild) this.panel.replaceChildren(...content);
    // The keyboard scrolls a panel that has nothing else to focus.
    this.panel.tabIndex = this.panel.querySelector("[role=treeitem], iframe") ? -1 : 0;
  }

  scrollToTop(): void {
    this.panel.scrollTo(0, 0);
  }
}
