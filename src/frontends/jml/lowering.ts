import type { Node as SyntaxNode } from "web-tree-sitter";
import type { Span } from "../../program/model/index.ts";
import { MAXIMUM_NESTING } from "../syntax/limits.ts";
import type { Locate } from "./parse.ts";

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
  private readonly locate: Locate;
  private depth = 0;
  /** How many of the enclosing operands are lowered twice, as the middle of `a < b < c` is. */
  copies = 0;

  constructor(locate: Locate) {
    this.locate = locate;
  }

  span(node: SyntaxNode): Span {
    return { start: this.locate(node.startIndex), end: this.locate(node.endIndex) };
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
