// The scopes of one version of a document. Each is read when a question first reaches it.
import type { NameMark } from "../../core/node.js";
import { DECLARATION, EXPOSED, type Subtree } from "../tree/subtree.js";
import type { SyntaxDocument, SyntaxNode } from "../types.js";
import { edgesOf } from "./edges.js";
import { around, gapAround, isUnfinished, placesIn, type Place } from "./places.js";
import type { Declaration } from "./types.js";

/** A declaration, and the offset from which its scope sees it. */
export interface Binding {
  readonly declaration: Declaration;
  readonly seenFrom: number;
  readonly scope: Scope;
}

export interface Scope {
  readonly place: Place;
  /** In source order, by the subtree of each name. */
  readonly bindings: Map<Subtree, Binding>;
  /** The same, by the key of each name. */
  readonly byKey: Map<string, Binding[]>;
}

export function isMarked(type: NameMark["type"]): (subtree: Subtree) => boolean {
  return ({ marker }) => marker?.mark.type === type;
}

const isScope = ({ marker }: Subtree): boolean => marker?.mark.type === "scope";

function ruleOf(name: Place): Place {
  const { length } = name.subtree;
  return around(name, (each) => each.kind === "rule" && (each.length > length || each.hasError));
}

function nodeOf(document: SyntaxDocument, name: Place): SyntaxNode {
  const { subtree, from, to, parent } = ruleOf(name);
  if (!parent) return document.root;
  let node = document.nodeAt(name.from).parent!;
  while (node.name !== subtree.name || node.from !== from || node.to !== to) node = node.parent!;
  return node;
}

export class Scopes {
  readonly #document: SyntaxDocument;
  readonly #root: Place;
  readonly #textOf: (place: Place) => string;
  readonly #keyOf: (name: string) => string;
  readonly #known = new Map<Subtree, Scope>();

  constructor(
    document: SyntaxDocument,
    root: Place,
    textOf: (place: Place) => string,
    keyOf: (name: string) => string,
  ) {
    this.#document = document;
    this.#root = root;
    this.#textOf = textOf;
    this.#keyOf = keyOf;
  }

  get outermost(): Scope {
    return this.#scopeOf(this.#root);
  }

  /** The innermost one around a place; there is none around the root. */
  around(place: Place): Scope | undefined {
    return place.parent && this.#scopeOf(around(place, isScope));
  }

  bindingOf(name: Place): Binding {
    return this.around(name)!.bindings.get(name.subtree)!;
  }

  /** Those in which text typed at an offset would stand, innermost first. */
  at(offset: number): Scope[] {
    const [gapFrom, gapTo] = gapAround(this.#root, offset);
    const reaches = (subtree: Subtree, from: number, to: number): boolean => {
      if (!(subtree.names & DECLARATION) || from > gapTo || to < gapFrom) return false;
      if (!isScope(subtree)) return true;
      const { hasOpener, hasCloser } = edgesOf(subtree.marker!.parser);
      return (from < offset || !hasOpener) && (offset < to || !hasCloser || isUnfinished(subtree));
    };
    const places = [this.#root, ...placesIn(this.#root, reaches, isScope)];
    return places.reverse().map((place) => this.#scopeOf(place));
  }

  #scopeOf(place: Place): Scope {
    let scope = this.#known.get(place.subtree);
    if (scope) return scope;
    this.#known.set(place.subtree, (scope = { place, bindings: new Map(), byKey: new Map() }));
    for (const name of placesIn(place, ({ names }) => names & EXPOSED, isMarked("declares"))) {
      const binding = this.#bind(name, scope);
      const key = this.#keyOf(binding.declaration.name);
      scope.bindings.set(name.subtree, binding);
      if (!scope.byKey.get(key)?.push(binding)) scope.byKey.set(key, [binding]);
    }
    return scope;
  }

  #bind(place: Place, scope: Scope): Binding {
    const { kind, visible, as } = place.subtree.marker!.mark as NameMark & { type: "declares" };
    const { from, to } = place;
    const document = this.#document;
    const declaration: Declaration = {
      kind,
      name: as ?? this.#textOf(place),
      from,
      to,
      // Few are asked for, and each makes the nodes of its ancestors.
      get node() {
        return nodeOf(document, place);
      },
      ...(as !== undefined && { implicit: true }),
    };
    const seenFrom =
      visible === "scope" ? 0 : visible === "after" ? to : this.#endOf(ruleOf(place));
    return { declaration, seenFrom, scope };
  }

  /** What is typed after `local x = ` is still a part of it, so an unfinished rule runs to the next token. */
  #endOf({ subtree, to }: Place): number {
    if (!isUnfinished(subtree)) return to;
    const [, next] = gapAround(this.#root, to);
    return next < this.#root.to ? next : Infinity;
  }
}
