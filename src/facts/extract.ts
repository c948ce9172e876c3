import type { CompiledProgram, RelationSchema } from "../datalog/api.ts";
import type { Member, SourceUnit, Span } from "../program/model/index.ts";
import { bookExtractors } from "./book/index.ts";
import { callFacts } from "./calls.ts";
import { declarationFacts } from "./declarations.ts";
import { type Detail, signaturesOf } from "./detail.ts";
import type { Extractor, FactSink, FactValue } from "./extractor.ts";
import { flowExtractors } from "./flow/index.ts";
import { initializationExtractors } from "./initialization/index.ts";
import { referenceFacts } from "./references.ts";
import { specificationExtractors } from "./specification/index.ts";
import { syntaxFacts } from "./syntax.ts";
import { universeExtractors } from "./universe/index.ts";

const EXTRACTORS: Extractor[] = [
  declarationFacts,
  referenceFacts,
  callFacts,
  syntaxFacts,
  ...bookExtractors,
  ...universeExtractors,
  ...specificationExtractors,
  ...flowExtractors,
  ...initializationExtractors,
];

export type ColumnKind = "symbol" | "node" | "number";

/** The input relations to fill. A file's facts are laid out in this order. */
export type FactLayout = { name: string; columns: ColumnKind[] }[];

/** One file's facts, with nodes and symbols numbered within the file, so that they can be cached. */
export interface FileFacts {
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

function columnKinds({ columns }: RelationSchema): ColumnKind[] {
  return columns.map(({ base, type, supertypes }) => (type === "Node" || supertypes.includes("Node") ? "node" : base));
}

export function factLayout(program: CompiledProgram, inputs: Iterable<string>): FactLayout {
  return [...inputs].sort().map((name) => ({ name, columns: columnKinds(program.relations.get(name)!) }));
}

class FactCollector implements FactSink {
  private readonly relations = new Map<string, { arity: number; cells: number[] }>();
  private readonly symbols = new Map<string, number>();
  private readonly nodes = new Map<Span, number>();
  private readonly spans: number[] = [];
  private readonly scopes: number[] = [];

  constructor(layout: FactLayout) {
    for (const { name, columns } of layout) this.relations.set(name, { arity: columns.length, cells: [] });
  }

  wants(relation: string): boolean {
    return this.relations.has(relation);
  }

  add(name: string, ...values: FactValue[]): void {
    const relation = this.relations.get(name);
    if (relation === undefined) return;
    if (values.length !== relation.arity)
      throw new Error(`${name} has ${relation.arity} columns, not ${values.length}`);
    for (const value of values) {
      if (value === undefined) throw new Error(`a fact of ${name} lacks a value`);
      relation.cells.push(
        typeof value === "string" ? this.symbol(value) : typeof value === "number" ? value : this.node(value),
      );
    }
  }

  addScopes(members: Member[]): void {
    for (const member of members) {
      if ("key" in member && member.key !== undefined)
        this.scopes.push(member.start, member.end, this.symbol(member.key));
      if (member.kind === "type") this.addScopes(member.members);
    }
  }

  private symbol(text: string): number {
    let index = this.symbols.get(text);
    if (index === undefined) {
      index = this.symbols.size;
      this.symbols.set(text, index);
    }
    return index;
  }

  private node(span: Span): number {
    let index = this.nodes.get(span);
    if (index === undefined) {
      index = this.nodes.size;
      this.nodes.set(span, index);
      this.spans.push(span.start, span.end);
    }
    return index;
  }

  finish(): FileFacts {
    const relations = [...this.relations.values()];
    const sizes = Int32Array.from(relations, ({ cells }) => cells.length);
    const cells = new Int32Array(sizes.reduce((sum, size) => sum + size, 0));
    let offset = 0;
    for (const relation of relations) {
      cells.set(relation.cells, offset);
      offset += relation.cells.length;
    }
    return {
      symbols: [...this.symbols.keys()],
      cells,
      sizes,
      spans: new Int32Array(this.spans),
      scopes: new Int32Array(this.scopes),
    };
  }
}

/** What an extractor sees of a unit. */
function viewFor({ scope, includesLibraries }: Extractor, unit: SourceUnit, detail: Detail): SourceUnit | undefined {
  if (unit.library && !includesLibraries) return undefined;
  if (scope !== "specified") return scope === "all" || scope === unit.language ? unit : undefined;
  return detail === "code" ? unit : detail === "signatures" ? signaturesOf(unit) : undefined;
}

export function extractFacts(unit: SourceUnit, layout: FactLayout, detail: Detail): FileFacts {
  const collector = new FactCollector(layout);
  for (const extractor of EXTRACTORS) {
    const view = extractor.relations.some((relation) => collector.wants(relation)) && viewFor(extractor, unit, detail);
    if (view) extractor.extract(view, collector);
  }
  for (const module of unit.modules) collector.addScopes(module.members);
  return collector.finish();
}
