import type { GrammarTables } from "./grammar-tables.ts";

/** A node's number in preorder. */
export type SyntaxNode = number;

export const ROOT: SyntaxNode = 0;
export const NONE: SyntaxNode = -1;

/** A syntax tree in typed arrays, so that walking it never crosses into WebAssembly. */
export class FlatTree {
  readonly symbols: Uint16Array;
  readonly fields: Uint8Array;
  readonly starts: Int32Array;
  readonly ends: Int32Array;
  /** The first node that follows each node and all its descendants. */
  readonly after: Int32Array;
  /** The `ERROR` nodes and the tokens that error recovery made up, in order. */
  readonly faults: SyntaxNode[] = [];
  depth = 0;

  constructor(
    readonly grammar: GrammarTables,
    capacity: number,
  ) {
    const buffer = new ArrayBuffer(capacity * 15);
    this.starts = new Int32Array(buffer, 0, capacity);
    this.ends = new Int32Array(buffer, capacity * 4, capacity);
    this.after = new Int32Array(buffer, capacity * 8, capacity);
    this.symbols = new Uint16Array(buffer, capacity * 12, capacity);
    this.fields = new Uint8Array(buffer, capacity * 14, capacity);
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

  /** Whether the node or one below it is a fault. */
  hasFault(node: SyntaxNode): boolean {
    const faults = this.faults;
    let low = 0;
    for (let high = faults.length; low < high; ) {
      const middle = (low + high) >>> 1;
      if (faults[middle]! < node) low = middle + 1;
      else high = middle;
    }
    return low < faults.length && faults[low]! < this.after[node]!;
  }
}
