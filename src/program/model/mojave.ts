/**
 * What Mojave adds to the model. After resolution every receiver is spelled out (`this.f`, `A.g`, `this.m()`), a
 * selection that stands for a location has the sort `Location`, and an untyped variable that holds references has
 * the sort `Value`. A field named without a receiver, as in `def`, `reads` and `reach`, is a `Name`: `f` or `T@f`.
 */

import type { ModuleDeclaration, SourceUnit, TypeDeclaration, VariableDeclaration } from "./declarations.ts";
import type { Expression, ExpressionBase, Name, Select } from "./expressions.ts";
import type { Span } from "./source.ts";
import type { Block } from "./statements.ts";
import type { NamedTypeReference, Type, TypeReference, UniverseModifier } from "./types.ts";
import type { Node } from "./walk.ts";

export interface MojaveUnit extends SourceUnit {
  /** The words of the text that was lost to errors. A name among them may be declared there. */
  unparsedNames?: string[];
}

export type SortName = "Bool" | "Nat" | "Int" | "Value" | "Store" | "Location" | "list" | "set";

/** The last four cannot be written: they are the sorts of `𝒰`, `typeof(x)`, `A.si` and a module as an owner. */
export interface Sort {
  kind: "sort";
  name: SortName | "Universe" | "Type" | "ModuleState" | "Owner";
  element?: Type;
}

export interface SortReference extends Span {
  kind: "sort-type";
  name: SortName;
  element?: TypeReference;
  universes?: UniverseModifier[];
  /** Resolved. */
  type?: Type;
}

/** The paper's `new <A> T`, where `owner` is a name bound to the module, or `new <[o, U]> T`. */
export interface NewOwner {
  owner: Expression;
  frame?: NamedTypeReference;
}

/** `$`. */
export interface Store extends ExpressionBase {
  kind: "store";
}

/** `$(location)`, or `s(location)` for a store variable. A bare `x.f` that stands for a value stays a `Select`. */
export interface StoreRead extends ExpressionBase {
  kind: "store-read";
  /** Absent for `$`. */
  store?: Expression;
  location: Expression;
}

export interface Collection extends ExpressionBase {
  kind: "set-literal" | "list-literal";
  elements: Expression[];
}

/** `{Y.f | condition}`. */
export interface Comprehension extends ExpressionBase {
  kind: "comprehension";
  /** `Y`, with an inferred type. */
  variable: VariableDeclaration;
  /** `Y.f`. */
  element: Select;
  condition: Expression;
}

export type MojaveExpression = Store | StoreRead | Collection | Comprehension;

export interface Expose extends Span {
  kind: "expose";
  module: Name;
  body: Block;
}

export interface Packing extends Span {
  kind: "pack" | "unpack";
  target: Expression;
}

export interface Fetch extends Span {
  kind: "fetch";
  name: string;
  /** Resolved, where the program has that module. */
  module?: ModuleDeclaration;
}

export type MojaveStatement = Expose | Packing | Fetch;

export interface DependsClause extends Span {
  kind: "depends";
  modifiers: number;
  field: Name;
  dependees: Comprehension;
  /** Resolved. */
  container?: TypeDeclaration | ModuleDeclaration;
}

export interface FunctionDeclaration extends Span {
  kind: "function";
  name: string;
  nameStart: number;
  parameters: VariableDeclaration[];
  result: TypeReference;
  /** Names bound to fields. */
  reads: Name[];
  body?: Expression;
  /** Resolved: `MODULE#name()`. */
  key?: string;
  /** Resolved. */
  container?: TypeDeclaration | ModuleDeclaration;
}

export type MojaveNode = SortReference | MojaveExpression | MojaveStatement | DependsClause | FunctionDeclaration;

export function mojaveChildren(node: MojaveNode): (Node | undefined)[] {
  switch (node.kind) {
    case "sort-type":
      return [node.element];
    case "store":
    case "fetch":
      return [];
    case "store-read":
      return [node.store, node.location];
    case "set-literal":
    case "list-literal":
      return node.elements;
    case "comprehension":
      return [node.variable, node.element, node.condition];
    case "expose":
      return [node.module, node.body];
    case "pack":
    case "unpack":
      return [node.target];
    case "depends":
      return [node.field, node.dependees];
    case "function":
      return [...node.parameters, node.result, ...node.reads, node.body];
  }
}
