import { resized } from "../../support/typed-arrays.ts";
import type { GrammarTables } from "./grammar-tables.ts";

/** A node's number in preorder. */
export type SyntaxNode = number;

export const ROOT: SyntaxNode = 0;
export const NONE: SyntaxNode = -1;

const INITIAL_CAPACITY = 1024;

/** A syntax tree in typed arrays, so that walking it never crosses into WebAssembly. */
export class FlatTree {
  symbols = new Uint16Array(INITIAL_CAPACITY);
  fields = new Uint8Array(INITIAL_CAPACITY);
  starts = new Int32Array(INITIAL_CAPACITY);
  ends = new Int32Array(INITIAL_CAPACITY);
  /** The first node that follows each node and all its descendants. */
  after = new Int32Array(INITIAL_CAPACITY);
  count = 0;
  /** No node lies deeper than this. */
  depth = 0;

  constructor(readonly grammar: GrammarTables) {}

  clear(): void {
    this.count = 0;
    this.depth = 0;
  }

  /** Appends a leaf. The nodes that follow become its descendants by raising its `after`. */
  add(symbol: number, field: number, start: number, end: number): SyntaxNode {
    const node = this.count++;
    if (node === this.symbols.length) this.grow(node * 2);
    this.symbols[node] = symbol;
    this.fields[node] = field;
    this.starts[node] = start;
    this.ends[node] = end;
    this.after[node] = node + 1;
    return node;
  }

  private grow(capacity: number): void {
    this.symbols = resized(this.symbols, capacity);
    this.fields = resized(this.fields, capacity);
    this.starts = resized(this.starts, capacity);
    this.ends = resized(this.ends, capacity);
    this.after = resized(this.after, capacity);
  }

  type(node: SyntaxNode): string {
    return node === NONE ? "" : this.grammar.typeNames[this.symbols[node]!]!;
  }

  /** The name of the field that the node fills in its parent, or the empty string. */
  fieldName(node: SyntaxNode): string {
    return this.grammar.fieldNames[this.fields[node]!]!;
  }

  field(parent: SyntaxNode, name: string): SyntaxNode {
    if (parent === NONE) return NONE;
    for (let child = parent + 1, end = this.after[parent]!; child < end; child = this.after[child]!) {
      if (this.fieldName(child) === name) return child;
    }
    return NONE;
  }

  childOfType(parent: SyntaxNode, type: string): SyntaxNode {
    if (parent === NONE) return NONE;
    for (let child = parent + 1, end = this.after[parent]!; child < end; child = this.after[child]!) {
      if (this.type(child) === type) return child;
    }
    return NONE;
  }

  firstChild(parent: SyntaxNode): SyntaxNode {
    return parent !== NONE && parent + 1 < this.after[parent]! ? parent + 1 : NONE;
  }

  nextChild(parent: SyntaxNode, child: SyntaxNode): SyntaxNode {
    return child !== NONE && this.after[child]! < this.after[parent]! ? this.after[child]! : NONE;
  }

  /** An array of exactly the right size: one that grew by `push` would waste memory in the model. */
  children(parent: SyntaxNode): SyntaxNode[] {
    if (parent === NONE) return [];
    const end = this.after[parent]!;
    let count = 0;
    for (let child = parent + 1; child < end; child = this.after[child]!) count++;
    const children = new Array<SyntaxNode>(count);
    for (let index = 0, child = parent + 1; child < end; child = this.after[child]!) children[index++] = child;
    return children;
  }
}
