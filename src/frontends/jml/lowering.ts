import type { Node as SyntaxNode } from "web-tree-sitter";
import type { Span } from "../../program/model/index.ts";
import { MAXIMUM_NESTING } from "../syntax/limits.ts";

/** A phrase parses, but holds something that the model cannot express. */
export class NotUnderstood extends Error {
  readonly span: Span;

  constructor(message: string, span: Span) {
    super(message);
    this.span = span;
  }
}

export class NestedTooDeeply extends Error {}

/** The state of lowering one phrase. */
export class Lowering {
  private readonly piece: Span;
  private depth = 0;
  /** How many of the enclosing operands are lowered twice, as the middle of `a < b < c` is. */
  copies = 0;

  constructor(piece: Span) {
    this.piece = piece;
  }

  /** A `;` that was supplied lies outside the piece. */
  span(node: SyntaxNode): Span {
    return {
      start: this.piece.start + node.startIndex,
      end: Math.min(this.piece.start + node.endIndex, this.piece.end),
    };
  }

  enter(): void {
    if (++this.depth > MAXIMUM_NESTING) throw new NestedTooDeeply();
  }

  leave<Result>(result: Result): Result {
    this.depth--;
    return result;
  }
}

/** A field that the grammar always fills. */
export const part = (node: SyntaxNode, field: string) => node.childForFieldName(field)!;
export const parts = (node: SyntaxNode, field: string) => node.childrenForFieldName(field);
export const childrenOf = (node: SyntaxNode) => node.namedChildren.filter((child) => !child.isExtra);
export const childrenOfType = (node: SyntaxNode, type: string) => node.children.filter((child) => child.type === type);
