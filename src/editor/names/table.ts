import type { NameMark } from "../../core/node.js";
import type { Rope } from "../../editing/rope.js";
import { checkOffset } from "../edits.js";
import type { TreeBuilder } from "../tree/builder.js";
import { DECLARATION, USE, type Subtree } from "../tree/subtree.js";
import type { SyntaxDocument } from "../types.js";
import { placesIn, type Place } from "./places.js";
import { isMarked, Scopes, type Binding, type Scope } from "./scopes.js";
import type { Declaration, Names, NameUse } from "./types.js";

/** A use, with the kinds that it accepts and what it means. */
export interface Reference {
  readonly use: NameUse;
  readonly kinds: readonly string[];
  readonly declaration: Declaration | undefined;
  readonly place: Place;
}

/** The names of one version of a document. Beyond `Names`, it has what the adapters need. */
export class NameTable implements Names {
  readonly document: SyntaxDocument;
  /** Names with equal keys are the same. */
  readonly keyOf: (name: string) => string;
  readonly #text: Rope;
  readonly #root: Place;
  readonly #scopes: Scopes;
  readonly #met = new Map<Subtree, Reference>();
  #declarations: readonly Declaration[] | undefined;
  #references: readonly Reference[] | undefined;
  #unresolved: readonly NameUse[] | undefined;
  #usesOf: Map<Declaration | undefined, NameUse[]> | undefined;

  constructor(document: SyntaxDocument, builder: TreeBuilder, ignoreCase: boolean) {
    const { text } = builder;
    const { root } = builder.over(0, text.length);
    this.document = document;
    this.keyOf = (name) => (ignoreCase ? name.toLowerCase() : name);
    this.#text = text;
    this.#root = { subtree: root, from: 0, to: text.length, parent: undefined };
    this.#scopes = new Scopes(document, this.#root, (at) => text.slice(at.from, at.to), this.keyOf);
  }

  get declarations(): readonly Declaration[] {
    return (this.#declarations ??= this.#all(DECLARATION, "declares").map(
      (place) => this.#scopes.bindingOf(place).declaration,
    ));
  }

  /** Every use, in source order. */
  get references(): readonly Reference[] {
    return (this.#references ??= this.#all(USE, "refers").map((place) => this.#referenceOf(place)));
  }

  /** The declarations of the outermost scope, in source order. */
  get outermost(): Declaration[] {
    return Array.from(this.#scopes.outermost.bindings.values(), ({ declaration }) => declaration);
  }

  get unresolved(): readonly NameUse[] {
    return (this.#unresolved ??= this.#uses(undefined));
  }

  declarationAt(offset: number): Declaration | undefined {
    checkOffset(offset, this.#text.length, "declarationAt", "offset");
    const place = this.#nameAt(offset);
    if (!place) return undefined;
    const isUse = place.subtree.marker!.mark.type === "refers";
    return (isUse ? this.#referenceOf(place) : this.#scopes.bindingOf(place)).declaration;
  }

  /** The use that holds an offset or ends there. */
  referenceAt(offset: number): Reference | undefined {
    const place = this.#nameAt(offset);
    return place?.subtree.marker!.mark.type === "refers" ? this.#referenceOf(place) : undefined;
  }

  referencesTo(declaration: Declaration): NameUse[] {
    return this.#uses(this.#own(declaration, "referencesTo").declaration);
  }

  visibleAt(offset: number): Declaration[] {
    checkOffset(offset, this.#text.length, "visibleAt", "offset");
    const here = this.referenceAt(offset);
    // At a use there is no doubt which scopes it is in.
    const isAtUse = here && offset < here.use.to;
    const visible = new Map<string, Declaration>();
    for (const { bindings } of isAtUse ? this.#scopesAround(here.place) : this.#scopes.at(offset)) {
      for (const { declaration, seenFrom } of [...bindings.values()].reverse()) {
        const key = `${declaration.kind}\0${this.keyOf(declaration.name)}`;
        if (seenFrom <= offset && !visible.has(key)) visible.set(key, declaration);
      }
    }
    return [...visible.values()];
  }

  isOutermost(declaration: Declaration): boolean {
    return !this.#own(declaration, "isOutermost").scope.place.parent;
  }

  /** What a use would mean in this document if it were spelt as `name`. */
  meaningAs({ place, kinds }: Reference, name: string): Declaration | undefined {
    const key = this.keyOf(name);
    return this.#resolve(place, kinds, ({ byKey }) => byKey.get(key));
  }

  /** The first use that would mean something else if a declaration and its uses were given a name. */
  changedByRename(declaration: Declaration, name: string): NameUse | undefined {
    const renamed = this.#own(declaration, "changedByRename");
    const key = this.keyOf(name);
    const rivals = [...renamed.scope.bindings.values()].filter(
      (each) => each === renamed || this.keyOf(each.declaration.name) === key,
    );
    const candidatesIn = (scope: Scope): Binding[] | undefined =>
      scope === renamed.scope ? rivals : scope.byKey.get(key);
    return this.references.find(
      ({ use, kinds, place, declaration: meant }) =>
        (meant === renamed.declaration || this.keyOf(use.name) === key) &&
        this.#resolve(place, kinds, candidatesIn) !== meant,
    )?.use;
  }

  #all(sort: number, type: NameMark["type"]): Place[] {
    return placesIn(this.#root, ({ names }) => names & sort, isMarked(type));
  }

  #namesAt(offset: number): Place[] {
    return placesIn(
      this.#root,
      ({ names }, from, to) => names && from <= offset && offset <= to,
      ({ marker }) => marker && marker.mark.type !== "scope",
    );
  }

  /** The innermost that holds an offset, or else that ends there. */
  #nameAt(offset: number): Place | undefined {
    return this.#namesAt(offset).at(-1);
  }

  /** It goes by place, so that a copy of a declaration will do. */
  #own(given: Declaration, caller: string): Binding {
    const binding = this.#namesAt(given?.from)
      .filter(({ subtree }) => subtree.marker!.mark.type === "declares")
      .map((place) => this.#scopes.bindingOf(place))
      .find(
        ({ declaration: { from, kind, name } }) =>
          from === given.from && kind === given.kind && name === given.name,
      );
    if (binding) return binding;
    throw new RangeError(`${caller} needs a declaration of this version of the document`);
  }

  #uses(declaration: Declaration | undefined): NameUse[] {
    if (!this.#usesOf) {
      const usesOf = (this.#usesOf = new Map<Declaration | undefined, NameUse[]>());
      for (const { use, declaration } of this.references)
        if (!usesOf.get(declaration)?.push(use)) usesOf.set(declaration, [use]);
    }
    return [...(this.#usesOf.get(declaration) ?? [])];
  }

  #referenceOf(place: Place): Reference {
    const { subtree, from, to } = place;
    let reference = this.#met.get(subtree);
    if (reference) return reference;
    const { kinds } = subtree.marker!.mark as NameMark & { type: "refers" };
    const name = this.#text.slice(from, to);
    const key = this.keyOf(name);
    const declaration = this.#resolve(place, kinds, ({ byKey }) => byKey.get(key));
    this.#met.set(subtree, (reference = { use: { name, from, to }, kinds, declaration, place }));
    return reference;
  }

  #scopesAround(place: Place): Scope[] {
    const scopes: Scope[] = [];
    for (let scope = this.#scopes.around(place); scope; scope = this.#scopes.around(scope.place))
      scopes.push(scope);
    return scopes;
  }

  #resolve(
    use: Place,
    kinds: readonly string[],
    candidatesIn: (scope: Scope) => readonly Binding[] | undefined,
  ): Declaration | undefined {
    for (let scope = this.#scopes.around(use); scope; scope = this.#scopes.around(scope.place)) {
      const candidates = candidatesIn(scope) ?? [];
      for (let i = candidates.length - 1; i >= 0; i--) {
        const { declaration, seenFrom } = candidates[i]!;
        if (seenFrom <= use.from && kinds.includes(declaration.kind)) return declaration;
      }
    }
    return undefined;
  }
}
