import type { Value } from "../api.ts";
import type { Position } from "../error.ts";
import type { Aggregate, Test, TypeDefinition } from "../ir.ts";

export interface Name {
  text: string;
  at: Position;
}

export type Term = { at: Position } & (
  | { kind: "variable"; name: string }
  | { kind: "wildcard" }
  | { kind: "constant"; value: Value }
  | { kind: "call"; functor: string; terms: Term[] }
  | { kind: "cast"; term: Term; type: Name }
  | { kind: "aggregate"; operator: Aggregate["operator"]; target: Term | undefined; body: Formula }
);

export interface AtomFormula {
  kind: "atom";
  relation: Name;
  terms: Term[];
}

export interface Constraint {
  kind: "constraint";
  operator: Test["operator"];
  terms: [Term, Term];
  at: Position;
}

export type Formula =
  AtomFormula | Constraint | { kind: "not"; formula: Formula } | { kind: "and" | "or"; parts: Formula[] };

export interface Clause {
  kind: "clause";
  heads: AtomFormula[];
  body: Formula | undefined;
  at: Position;
}

export interface TypeDeclaration {
  kind: "type";
  name: Name;
  form: TypeDefinition["kind"];
  of: Name[];
}

export interface RelationDeclaration {
  kind: "relation";
  name: Name;
  columns: { name: Name; type: Name }[];
  comment: string;
}

export interface Directive {
  kind: "input" | "output";
  relation: Name;
}

export interface ComponentReference {
  name: Name;
  types: Name[];
}

export interface Component {
  kind: "component";
  signature: ComponentReference;
  bases: ComponentReference[];
  items: Item[];
}

export interface Instance {
  kind: "instance";
  name: Name;
  component: ComponentReference;
}

export type Item = Clause | TypeDeclaration | RelationDeclaration | Directive | Component | Instance;
