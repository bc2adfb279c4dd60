/** A code unit in the form that all its cases share. Some have it only by way of the lower one. */
function folded(unit: number): string {
  return String.fromCharCode(unit).toLowerCase().toUpperCase();
}

/** The cases of a larger character differ in its code units, which cannot be folded one by one. */
function isSurrogate(unit: number): boolean {
  return unit >> 11 === 0xd800 >> 11;
}

/** Numbers that are filed under texts, and found by any text that starts so, in any case. */
export class PrefixTree {
  private readonly numbers: number[] = [];
  private readonly branches = new Map<string, PrefixTree>();

  add(prefix: string, number: number): void {
    let tree = this as PrefixTree;
    for (let i = 0; i < prefix.length && !isSurrogate(prefix.charCodeAt(i)); i++) {
      const key = folded(prefix.charCodeAt(i));
      if (!tree.branches.has(key)) tree.branches.set(key, new PrefixTree());
      tree = tree.branches.get(key)!;
    }
    tree.numbers.push(number);
  }

  /** All that is filed under a prefix of a text. It reads no more of that than it needs. */
  find(length: number, unitAt: (index: number) => number): number[] {
    const found: number[] = [];
    for (let tree = this as PrefixTree | undefined, i = 0; tree; i++) {
      for (const number of tree.numbers) found.push(number);
      tree = i < length && tree.branches.size ? tree.branches.get(folded(unitAt(i))) : undefined;
    }
    return found;
  }
}
