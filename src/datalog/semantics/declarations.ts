import { didYouMean } from "../../support/suggest.ts";
import type { RelationSchema } from "../api.ts";
import { DatalogError, type Position, unsupported } from "../error.ts";
import type { ProgramData, TypeDefinition } from "../ir.ts";
import type { Name, RelationDeclaration, TypeDeclaration } from "../syntax/ast.ts";
import type { Scope, ScopedItem } from "./scopes.ts";
import { TypeLattice } from "./types.ts";

const MAXIMUM_TYPE_DEPTH = 100;

/** The types and relations of a program, on top of those of the program that it extends. */
export class Declarations {
  readonly types: Map<string, TypeDefinition>;
  readonly lattice: TypeLattice;
  /** Without those of the base. */
  readonly own = new Map<string, RelationSchema>();
  private readonly inherited: ReadonlyMap<string, RelationSchema>;
  private readonly positions = { type: new Map<string, Position>(), relation: new Map<string, Position>() };

  constructor(items: ScopedItem[], base: ProgramData) {
    this.types = new Map(base.types);
    this.lattice = new TypeLattice(this.types);
    this.inherited = new Map(base.relations.map((relation) => [relation.name, relation]));
    for (const { item, scope } of items) if (item.kind === "type") this.declareType(item, scope);
    this.checkTypes();
    for (const { item, scope } of items) if (item.kind === "relation") this.declareRelation(item, scope);
    for (const { item, scope } of items) {
      if (item.kind === "input" || item.kind === "output") this.ownRelation(item.relation, scope)[item.kind] = true;
    }
  }

  type({ text, at }: Name, scope: Scope): string {
    if (text === "float" || text === "unsigned") throw unsupported(at, `the type \`${text}\``);
    const type = scope.resolve("type", text);
    if (type !== undefined) return type;
    throw new DatalogError(at, `type \`${text}\` is not declared${didYouMean(text, [...this.types.keys()])}`);
  }

  schema(fullName: string): RelationSchema {
    return (this.own.get(fullName) ?? this.inherited.get(fullName))!;
  }

  relation({ text, at }: Name, scope: Scope): RelationSchema {
    const name = scope.resolve("relation", text);
    if (name !== undefined) return this.schema(name);
    const reachable = [...this.own.keys(), ...this.inherited.keys()]
      .map((candidate) => (candidate.startsWith(scope.prefix) ? candidate.slice(scope.prefix.length) : candidate))
      .filter((candidate) => scope.resolve("relation", candidate));
    const fault = this.inherited.has(text) ? "is internal to the built-in rules" : "is not declared";
    throw new DatalogError(at, `relation \`${text}\` ${fault}${didYouMean(text, reachable)}`);
  }

  ownRelation(name: Name, scope: Scope): RelationSchema {
    const relation = this.relation(name, scope);
    if (this.own.has(relation.name)) return relation;
    throw new DatalogError(
      name.at,
      `\`${name.text}\` is built in and can only be read; declare a relation of your own`,
    );
  }

  private claim(kind: "type" | "relation", { text, at }: Name, scope: Scope): string {
    const name = scope.prefix + text;
    const first = this.positions[kind].get(name);
    if (first) {
      const isSamePlace = first.file === at.file && first.line === at.line && first.column === at.column;
      const where = isSamePlace ? "start its file with `#pragma once`" : `the first is at ${first.file}:${first.line}`;
      throw new DatalogError(at, `${kind} \`${text}\` is declared twice; ${where}`);
    }
    this.positions[kind].set(name, at);
    return name;
  }

  private declareType({ name, form, of }: TypeDeclaration, scope: Scope): void {
    if (["symbol", "number", "float", "unsigned"].includes(name.text)) {
      throw new DatalogError(name.at, `type \`${name.text}\` is predefined`);
    }
    this.types.set(this.claim("type", name, scope), { kind: form, of: of.map((type) => this.type(type, scope)) });
  }

  private checkTypes(): void {
    const heights = new Map<string, number>();
    const height = (type: string, path: string[], at: Position): number => {
      if (path.includes(type)) throw new DatalogError(at, `type \`${type}\` is defined in terms of itself`);
      if (path.length + (heights.get(type) ?? 0) > MAXIMUM_TYPE_DEPTH) {
        throw new DatalogError(at, `more than ${MAXIMUM_TYPE_DEPTH} levels of types`);
      }
      if (!heights.has(type)) {
        const parts = this.types.get(type)?.of ?? [];
        heights.set(type, Math.max(0, ...parts.map((part) => 1 + height(part, [...path, type], at))));
      }
      return heights.get(type)!;
    };
    for (const [type, at] of this.positions.type) height(type, [], at);
    for (const [type, at] of this.positions.type) {
      const { kind, of } = this.types.get(type)!;
      if (kind === "subtype" && this.lattice.members(of[0]!).length > 0) {
        throw new DatalogError(at, `type \`${type}\` cannot be a subtype of the union \`${of[0]}\``);
      }
      if (new Set(of.map((member) => this.lattice.base(member))).size > 1) {
        throw new DatalogError(at, `the union \`${type}\` mixes symbols and numbers`);
      }
    }
  }

  private declareRelation(declaration: RelationDeclaration, scope: Scope): void {
    const name = this.claim("relation", declaration.name, scope);
    const taken = new Set<string>();
    const columns = declaration.columns.map((column) => {
      const { text, at } = column.name;
      if (taken.has(text)) throw new DatalogError(at, `\`${name}\` has two columns named \`${text}\``);
      taken.add(text);
      const type = this.type(column.type, scope);
      return { name: text, type, supertypes: this.lattice.supertypes(type), base: this.lattice.base(type) };
    });
    this.own.set(name, { name, columns, comment: declaration.comment, input: false, output: false });
  }
}
