import { element } from "../dom.js";

/** Fills a tab list, in which the arrow keys move. `onChoose` hears of each later choice. */
export function tabs(
  list: HTMLElement,
  panel: HTMLElement,
  names: string[],
  first: string,
  onChoose: (name: string) => void,
): void {
  const buttons = names.map((name, index) =>
    element(
      "button",
      { type: "button", role: "tab", id: `tab-${index}`, "aria-controls": panel.id },
      name,
    ),
  );

  function show(index: number): void {
    buttons.forEach((button, other) => {
      button.ariaSelected = String(other === index);
      button.tabIndex = other === index ? 0 : -1;
    });
    panel.setAttribute("aria-labelledby", `tab-${index}`);
  }

  function choose(index: number): void {
    show(index);
    buttons[index]!.focus();
    onChoose(names[index]!);
  }

  buttons.forEach((button, index) => {
    button.addEventListener("click", () => choose(index));
    button.addEventListener("keydown", (event) => {
      const target = { ArrowLeft: index - 1, ArrowRight: index + 1, Home: 0, End: -1 }[event.key];
      if (target === undefined || event.altKey) return;
      event.preventDefault();
      choose((target + names.length) % names.length);
    });
  });
  list.append(...buttons);
  show(names.indexOf(first));
}
