import type {
  Block,
  Expression,
  Opaque,
  Problem,
  Span,
  SwitchCase,
  TypeDeclaration,
} from "../../program/model/index.ts";
import { type FlatTree, NONE, type SyntaxNode } from "../syntax/flat-tree.ts";
import { syntaxProblem } from "../syntax/syntax-errors.ts";
import type { Skeleton } from "./skeleton.ts";
import { wordFor } from "./word-table.ts";

/** Expressions, statements and classes hold one another. Their modules reach each other through this, not by import. */
export interface Lowerers {
  expression(source: Lowering, node: SyntaxNode, parent: SyntaxNode): Expression;
  block(source: Lowering, node: SyntaxNode): Block;
  switchCases(source: Lowering, node: SyntaxNode, yields: boolean): SwitchCase[];
  localClass(source: Lowering, node: SyntaxNode): TypeDeclaration;
  anonymousClass(source: Lowering, body: SyntaxNode): TypeDeclaration;
}

/** The syntax tree of one file's skeleton, with the way back to the file's own names and offsets. */
export class Lowering {
  /** What the grammar lets through and Java does not. */
  readonly problems: Problem[] = [];

  constructor(
    readonly tree: FlatTree,
    readonly skeleton: Skeleton,
    readonly lower: Lowerers,
    /** The syntax errors found so far. */
    readonly faults: readonly Problem[],
  ) {}

  start(node: SyntaxNode): number {
    const at = this.tree.starts[node]!;
    return at === this.tree.ends[node] ? this.end(node) : this.skeleton.starts[at]!;
  }

  end(node: SyntaxNode): number {
    const at = this.tree.ends[node]!;
    return at === 0 ? 0 : this.skeleton.ends[at - 1]!;
  }

  span(node: SyntaxNode): Span {
    return { start: this.start(node), end: this.end(node) };
  }

  /** The node's identifiers and literals are the skeleton's words from this one up to `endWord`. */
  firstWord(node: SyntaxNode): number {
    return this.skeleton.wordsBefore[this.tree.starts[node]!]!;
  }

  endWord(node: SyntaxNode): number {
    return this.skeleton.wordsBefore[this.tree.ends[node]!]!;
  }

  dottedName(node: SyntaxNode): string {
    if (node === NONE) return "";
    const first = this.firstWord(node);
    const end = this.endWord(node);
    if (end === first + 1) return this.skeleton.words[first]!;
    if (end === first) this.reportKeyword(node);
    return wordFor(this.skeleton.words.slice(first, end).join(".")).text;
  }

  simpleName(node: SyntaxNode): string {
    if (node !== NONE && this.endWord(node) > this.firstWord(node) + 1) {
      this.report(node, "expected a simple name, with no dots");
    }
    return this.dottedName(node);
  }

  /** The grammar reads a keyword as a name where only a name would fit. */
  reportKeyword(node: SyntaxNode): void {
    this.report(node, "this keyword cannot stand here");
  }

  report(node: SyntaxNode, message: string, help?: string): void {
    this.problems.push(syntaxProblem(this.span(node), message, help));
  }

  hasFault(node: SyntaxNode): boolean {
    return this.faults.some(({ start }) => this.start(node) <= start && start < this.end(node));
  }

  opaque(node: SyntaxNode): Opaque {
    return { kind: "opaque", start: this.start(node), end: this.end(node), description: "a syntax error" };
  }

  /** The expression in a field of `parent`. */
  expressionIn(parent: SyntaxNode, field: string): Expression {
    return this.lower.expression(this, this.tree.field(parent, field), parent);
  }

  optionalExpression(node: SyntaxNode): Expression | undefined {
    return node === NONE ? undefined : this.lower.expression(this, node, node);
  }

  /** The children of a list such as a call's arguments. */
  expressions(list: SyntaxNode): Expression[] {
    return this.tree.children(list).map((child) => this.lower.expression(this, child, list));
  }
}
