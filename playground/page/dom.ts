/** Makes an element. A string among its children is always text. */
export function element<Name extends keyof HTMLElementTagNameMap>(
  name: Name,
  attributes: Record<string, string> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Name] {
  const made = document.createElement(name);
  for (const [key, value] of Object.entries(attributes)) made.setAttribute(key, value);
  made.append(...children);
  return made;
}

/** An element that index.html has. */
export const find = <E extends HTMLElement>(selector: string): E =>
  document.querySelector<E>(selector)!;

export function onClick(selector: string, action: () => unknown): void {
  find(selector).addEventListener("click", action);
}

interface Delayed {
  (): void;
  /** Runs the action now, if it is waiting. */
  flush(): void;
  cancel(): void;
}

/** Gives a function that runs an action once it has not been called for a while. */
export function afterPause(milliseconds: number, action: () => void): Delayed {
  let timer: number | undefined;
  function cancel(): void {
    clearTimeout(timer);
    timer = undefined;
  }
  function flush(): void {
    if (timer === undefined) return;
    cancel();
    action();
  }
  function delay(): void {
    clearTimeout(timer);
    timer = window.setTimeout(flush, milliseconds);
  }
  return Object.assign(delay, { flush, cancel });
}
