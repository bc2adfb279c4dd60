import type { Piece } from "./outline.js";
import { indexAt, type Surveyor } from "./surveyor.js";
import type { SyntaxNode } from "./types.js";

const NO_CHILDREN: readonly Node[] = [];

/** A node of a document. Its children are worked out when they are first asked for. */
export class Node implements SyntaxNode {
  readonly kind: SyntaxNode["kind"];
  readonly name: string;
  readonly from: number;
  readonly to: number;
  readonly parent: Node | undefined;
  /** Its children; or until then, the means to make them. */
  #inside: readonly Node[] | Unopened;

  constructor(piece: Piece, parent: Node | undefined, surveyor: Surveyor) {
    this.kind = piece.kind as SyntaxNode["kind"];
    this.name = piece.name;
    this.from = piece.from;
    this.to = piece.to;
    this.parent = parent;
    this.#inside =
      piece.kind === "rule"
        ? { surveyor, pieces: piece.whole ? piece.pieces : undefined, met: undefined }
        : NO_CHILDREN;
  }

  get children(): readonly Node[] {
    const inside = this.#inside;
    if (!("surveyor" in inside)) return inside;
    const { surveyor, met } = inside;
    const pieces = inside.pieces ?? this.#pieceIn(surveyor.over(this.from, this.to)).pieces!;
    return (this.#inside = pieces.map(
      (piece) => met?.get(piece.from) ?? new Node(piece, this, surveyor),
    ));
  }

  /** The leaf at an offset, made without the siblings of its ancestors. */
  static leafAt(root: Node, offset: number): Node {
    let node = root;
    let piece: Piece | undefined;
    while (node.kind === "rule" && node.from < node.to) {
      const inside = node.#inside;
      if (!("surveyor" in inside)) {
        node = inside[indexAt(inside, offset)]!;
        piece = undefined;
        continue;
      }
      const { surveyor } = inside;
      const pieces = inside.pieces ?? (piece ?? node.#pieceIn(surveyor.around(offset))).pieces!;
      piece = pieces[indexAt(pieces, offset)]!;
      const met = (inside.met ??= new Map<number, Node>());
      if (!met.has(piece.from)) met.set(piece.from, new Node(piece, node, surveyor));
      node = met.get(piece.from)!;
    }
    return node;
  }

  /** Finds itself in another outline of the document. */
  #pieceIn(root: Piece): Piece {
    const path: Node[] = [];
    for (let node = this as Node; node.parent; node = node.parent) path.push(node);
    const found = path.reduceRight<Piece | undefined>(
      (piece, { from }) => piece?.pieces?.[indexAt(piece.pieces, from)],
      root,
    );
    const { from, to } = this;
    if (found?.pieces && found.from === from && found.to === to) return found;
    // The stack ran out in there.
    const error = { name: "", from, to, style: undefined, whole: true };
    return { ...error, kind: "rule", pieces: [{ ...error, kind: "error", pieces: undefined }] };
  }
}

interface Unopened {
  readonly surveyor: Surveyor;
  /** Its parts, if they are known. */
  readonly pieces: readonly Piece[] | undefined;
  /** The children that `leafAt` has made, by their starts. */
  met: Map<number, Node> | undefined;
}
