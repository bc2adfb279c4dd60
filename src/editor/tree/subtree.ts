// The tree as plain data. It holds lengths, not offsets, so what an edit leaves alone is shared
// between the versions of a document.
import type { CoreParser, NameMark } from "../../core/node.js";
import type { SyntaxNode } from "../types.js";

/** A parser with a `NameMark`. */
export interface Marker {
  readonly mark: NameMark;
  readonly parser: CoreParser;
}

// The sorts of name that a subtree may hold.
export const USE = 1;
export const DECLARATION = 2;
/** A declaration that is in no scope of the subtree, and so belongs to one around it. */
export const EXPOSED = 4;

export interface Subtree {
  /** A `"group"` only holds some children of a rule together. What is `"unread"` was skipped by a pass. */
  readonly kind: SyntaxNode["kind"] | "group" | "unread";
  readonly name: string;
  readonly length: number;
  readonly style: string | undefined;
  /** That of a group holds for all that is in it, and wins. */
  readonly field: string | undefined;
  /** On a group that is a scope, a declaration or a use. */
  readonly marker: Marker | undefined;
  /** The sorts of name that it holds at any depth, so that a search can pass over the rest. */
  readonly names: number;
  /** Neither the first nor the last is space or a comment, but in the root. */
  readonly parts: readonly Subtree[] | undefined;
  /** Whether it has nothing unread, and whether it has an error leaf, at any depth. */
  readonly whole: boolean;
  readonly hasError: boolean;
  /** For a rule: how much space its parser read before and after it. */
  readonly leading: number;
  readonly trailing: number;
}

/** What was built for an outcome, and what the sections around it said then. */
export interface Fragment {
  readonly parts: readonly Subtree[];
  readonly setting: string;
}

/** More parts than this are put in groups, so that one is found in a logarithm's steps. */
const MAX_PARTS = 32;

export function isBlank({ kind }: Subtree): boolean {
  return kind === "space" || kind === "comment";
}

export function isMissing({ kind, length }: Subtree): boolean {
  return kind === "error" && !length;
}

export function leaf(kind: Subtree["kind"], length: number, name = "", style?: string): Subtree {
  const [whole, hasError] = [kind !== "unread", kind === "error"];
  return {
    kind,
    name,
    length,
    style,
    field: undefined,
    marker: undefined,
    names: 0,
    parts: undefined,
    whole,
    hasError,
    leading: 0,
    trailing: 0,
  };
}

function lengthOf(parts: readonly Subtree[], from = 0, to = parts.length): number {
  let length = 0;
  for (let i = from; i < to; i++) length += parts[i]!.length;
  return length;
}

export function branch(
  kind: "rule" | "group",
  name: string,
  given: Subtree[],
  leading = 0,
  trailing = 0,
): Subtree {
  let whole = true;
  let hasError = false;
  let names = 0;
  for (const part of given) {
    whole &&= part.whole;
    hasError ||= part.hasError;
    names |= part.names;
  }
  let parts = given;
  while (whole && parts.length > MAX_PARTS) {
    const groups: Subtree[] = [];
    for (let i = 0; i < parts.length; i += MAX_PARTS / 2)
      groups.push(...grouped(parts.slice(i, i + MAX_PARTS / 2)));
    if (groups.length === parts.length) break;
    parts = groups;
  }
  return {
    kind,
    name,
    length: lengthOf(parts),
    style: undefined,
    field: undefined,
    marker: undefined,
    names,
    parts,
    whole,
    hasError,
    leading,
    trailing,
  };
}

/** Space after space is one leaf, and so are two unread stretches. */
export function joined(parts: readonly Subtree[]): Subtree[] {
  const all: Subtree[] = [];
  for (const part of parts) {
    const { kind } = part;
    const joins =
      (kind === "space" || kind === "unread") &&
      all.length > 0 &&
      all[all.length - 1]!.kind === kind;
    all.push(joins ? leaf(kind, all.pop()!.length + part.length) : part);
  }
  return all;
}

/** Some parts, with what `make` gives in place of all from the first token to the last. */
function sealed(
  given: readonly Subtree[],
  make: (core: Subtree[], leading: number, trailing: number) => Subtree,
): Subtree[] {
  const parts = joined(given);
  let first = 0;
  let end = parts.length;
  while (first < end && isBlank(parts[first]!)) first++;
  while (first < end && isBlank(parts[end - 1]!)) end--;
  if (first < end)
    parts.splice(
      first,
      end - first,
      make(parts.slice(first, end), lengthOf(parts, 0, first), lengthOf(parts, end)),
    );
  return parts;
}

export function grouped(parts: readonly Subtree[], field?: string): Subtree[] {
  return sealed(parts, (core) => {
    const one = core.length > 1 || !core[0]!.whole ? branch("group", "", core) : core[0]!;
    return field === undefined ? one : { ...one, field };
  });
}

/** A name with an error in it, such as a hole, is no name. */
export function marked(parts: readonly Subtree[], marker: Marker): Subtree[] {
  return sealed(parts, (core) => {
    const group = branch("group", "", core);
    const { type } = marker.mark;
    if (type === "scope") return { ...group, marker, names: group.names & ~EXPOSED };
    if (group.hasError) return group;
    const own = type === "refers" ? USE : DECLARATION | EXPOSED;
    return { ...group, marker, names: group.names | own };
  });
}

/** A rule's node runs from its first token to its last. With none, or only missing ones, it has no node. */
export function inRule(name: string, parts: readonly Subtree[]): Subtree[] {
  if (parts.every((part) => isBlank(part) || (part.whole && !part.length))) return [...parts];
  return sealed(parts, (core, leading, trailing) => branch("rule", name, core, leading, trailing));
}

/** Calls back with each child of a rule that starts at `at`, if it overlaps or touches a stretch. */
export function forEachChild(
  { parts }: Subtree,
  at: number,
  from: number,
  to: number,
  visit: (child: Subtree, at: number, field: string | undefined) => void,
  outerField?: string,
): void {
  for (const part of parts!) {
    if (at > to) return;
    const end = at + part.length;
    if (end >= from) {
      const field = outerField ?? part.field;
      if (part.kind === "group") forEachChild(part, at, from, to, visit, field);
      else visit(part, at, field);
    }
    at = end;
  }
}

/** Calls back with each leaf, read or not, that overlaps a stretch, in order. */
export function forEachLeaf(
  root: Subtree,
  from: number,
  to: number,
  visit: (leaf: Subtree, at: number) => void,
): void {
  const pending = [root];
  for (let subtree, at = 0; (subtree = pending.pop()) && at < to;) {
    const { parts, length } = subtree;
    if (parts && at + length > from) {
      for (let i = parts.length - 1; i >= 0; i--) pending.push(parts[i]!);
      continue;
    }
    if (at + length > from) visit(subtree, at);
    at += length;
  }
}
