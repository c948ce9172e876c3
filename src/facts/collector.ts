import type { Member, Span } from "../program/model/index.ts";
import { resized } from "../support/typed-arrays.ts";
import type { FactSink, FactValue } from "./extractor.ts";

export type ColumnKind = "symbol" | "node" | "number";

/** The input relations to fill. A file's facts are laid out in this order. */
export type FactLayout = { name: string; columns: ColumnKind[] }[];

/** One file's facts, with nodes numbered within the file, so that they can be cached. */
export interface FileFacts {
  /** Shared by all files of one collector, so that a name is sent, stored and interned once. */
  symbols: string[];
  /** The rows of all relations, end to end. */
  cells: Int32Array;
  /** The number of cells of each relation. */
  sizes: Int32Array;
  /** The start and end of each node. */
  spans: Int32Array;
  /** The start, end and key symbol of each class and member that is not local, outer ones first. */
  scopes: Int32Array;
}

/** A growing list of integers. */
class Cells {
  values = new Int32Array(16);
  size = 0;

  constructor(readonly arity: number) {}

  /** Makes room for a row, and gives its offset. */
  addRow(): number {
    const offset = this.size;
    this.size += this.arity;
    if (this.size > this.values.length) this.values = resized(this.values, 2 * this.size);
    return offset;
  }

  get used(): Int32Array {
    return this.values.subarray(0, this.size);
  }
}

/** Collects the facts of one file after another. */
export class FactCollector implements FactSink {
  private readonly relations: Map<string, Cells>;
  private readonly inOrder: Cells[];
  private readonly symbols: string[] = [];
  private readonly symbolNumbers = new Map<string, number>();
  private readonly spans = new Cells(2);
  private readonly scopes = new Cells(3);
  private nodes = new Map<Span, number>();

  constructor(layout: FactLayout) {
    this.relations = new Map(layout.map(({ name, columns }) => [name, new Cells(columns.length)]));
    this.inOrder = [...this.relations.values()];
  }

  /** The facts that `fill` adds, with the scopes of the members. */
  collect(members: Member[], fill: () => void): FileFacts {
    const { inOrder, spans, scopes } = this;
    for (const cells of inOrder) cells.size = 0;
    spans.size = scopes.size = 0;
    this.nodes = new Map();
    fill();
    this.addScopes(members);
    const sizes = new Int32Array(inOrder.length);
    const cells = new Int32Array(inOrder.reduce((sum, { size }) => sum + size, 0));
    for (let index = 0, offset = 0; index < inOrder.length; index++) {
      const relation = inOrder[index]!;
      if (relation.size === 0) continue;
      sizes[index] = relation.size;
      cells.set(relation.used, offset);
      offset += relation.size;
    }
    return { symbols: this.symbols, cells, sizes, spans: spans.used.slice(), scopes: scopes.used.slice() };
  }

  wants(relation: string): boolean {
    return this.relations.has(relation);
  }

  add(name: string, ...row: FactValue[]): void {
    const relation = this.relations.get(name);
    if (relation === undefined) return;
    if (row.length !== relation.arity) throw new Error(`${name} has ${relation.arity} columns, not ${row.length}`);
    const offset = relation.addRow();
    const { values } = relation;
    for (let column = 0; column < row.length; column++) {
      const value = row[column];
      if (value === undefined) throw new Error(`a fact of ${name} lacks a value`);
      values[offset + column] =
        typeof value === "string" ? this.symbol(value) : typeof value === "number" ? value : this.node(value);
    }
  }

  private addScopes(members: Member[]): void {
    for (const member of members) {
      if ("key" in member && member.key !== undefined) {
        const offset = this.scopes.addRow();
        const { values } = this.scopes;
        values[offset] = member.start;
        values[offset + 1] = member.end;
        values[offset + 2] = this.symbol(member.key);
      }
      if (member.kind === "type") this.addScopes(member.members);
    }
  }

  private symbol(text: string): number {
    let number = this.symbolNumbers.get(text);
    if (number === undefined) {
      number = this.symbols.push(text) - 1;
      this.symbolNumbers.set(text, number);
    }
    return number;
  }

  private node(span: Span): number {
    let number = this.nodes.get(span);
    if (number === undefined) {
      const offset = this.spans.addRow();
      number = offset / 2;
      this.nodes.set(span, number);
      this.spans.values[offset] = span.start;
      this.spans.values[offset + 1] = span.end;
    }
    return number;
  }
}
