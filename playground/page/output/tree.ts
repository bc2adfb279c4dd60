// A tree to browse by mouse or keyboard. It is a flat list of rows, made as they come into view.
import { element } from "../dom.js";

export interface TreeSource<T> {
  label: string;
  childrenOf(item: T): readonly T[];
  describe(item: T): (Node | string)[];
  choose(item: T): void;
}

/** About how many rows one unfolding adds. */
const PAGE = 300;

const levelOf = (row: Element): number => Number(row.ariaLevel);

export function tree<T>(roots: readonly T[], source: TreeSource<T>): HTMLElement {
  const list = element("div", { role: "tree", "aria-label": source.label });
  const items = new WeakMap<Element, T>();
  /** For a row that stands for the rest of a long list, that rest. */
  const rests = new WeakMap<Element, readonly T[]>();

  function newRow(level: number, content: (Node | string)[]): HTMLElement {
    const attributes = { role: "treeitem", tabindex: "-1", "aria-level": String(level) };
    const row = element("div", attributes, element("span", { class: "twisty" }), ...content);
    row.style.setProperty("--depth", String(level - 1));
    return row;
  }

  /** Adds the rows of some siblings, unfolded for as long as there is room. */
  function addRows(siblings: readonly T[], level: number, rows: HTMLElement[] = []): HTMLElement[] {
    for (const item of siblings.slice(0, PAGE)) {
      const row = newRow(level, source.describe(item));
      items.set(row, item);
      rows.push(row);
      const children = source.childrenOf(item);
      if (children.length === 0) continue;
      const unfolded = rows.length < PAGE;
      row.ariaExpanded = String(unfolded);
      if (unfolded) addRows(children, level + 1, rows);
    }
    if (siblings.length > PAGE) {
      const row = newRow(level, [`${siblings.length - PAGE} more…`]);
      rests.set(row, siblings.slice(PAGE));
      rows.push(row);
    }
    return rows;
  }

  function toggle(row: Element): void {
    const item = items.get(row);
    if (item === undefined || !row.ariaExpanded) return;
    const unfold = row.ariaExpanded === "false";
    row.ariaExpanded = String(unfold);
    if (unfold) return row.after(...addRows(source.childrenOf(item), levelOf(row) + 1));
    while (row.nextElementSibling && levelOf(row.nextElementSibling) > levelOf(row)) {
      row.nextElementSibling.remove();
    }
  }

  function choose(row: Element | null | undefined): void {
    if (!(row instanceof HTMLElement)) return;
    const rest = rests.get(row);
    if (rest) {
      const rows = addRows(rest, levelOf(row));
      row.replaceWith(...rows);
      return choose(rows[0]);
    }
    for (const other of list.querySelectorAll<HTMLElement>('[tabindex="0"]')) {
      other.tabIndex = -1;
      other.ariaSelected = null;
    }
    row.tabIndex = 0;
    row.ariaSelected = "true";
    row.focus();
    source.choose(items.get(row)!);
  }

  function parentOf(row: Element): Element | null {
    let above = row.previousElementSibling;
    while (above && levelOf(above) >= levelOf(row)) above = above.previousElementSibling;
    return above;
  }

  const keys: Record<string, (row: Element) => void> = {
    ArrowDown: (row) => choose(row.nextElementSibling),
    ArrowUp: (row) => choose(row.previousElementSibling),
    ArrowLeft: (row) => (row.ariaExpanded === "true" ? toggle(row) : choose(parentOf(row))),
    ArrowRight(row) {
      if (row.ariaExpanded === "true") choose(row.nextElementSibling);
      else toggle(row);
    },
    Home: () => choose(list.firstElementChild),
    End: () => choose(list.lastElementChild),
    Enter: choose,
    " ": choose,
  };

  list.addEventListener("keydown", (event) => {
    const act = keys[event.key];
    if (!act || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    act(event.target as Element);
  });
  list.addEventListener("click", (event) => {
    const target = event.target as Element;
    const row = target.closest("[role=treeitem]");
    if (row && target.matches(".twisty")) toggle(row);
    choose(row);
  });

  list.append(...addRows(roots, 1));
  list.firstElementChild?.setAttribute("tabindex", "0");
  return list;
}
