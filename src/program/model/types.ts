import type { TypeDeclaration } from "./declarations.ts";
import type { Expression } from "./expressions.ts";
import type { Sort, SortReference } from "./mojave.ts";
import type { Span } from "./source.ts";

export type PrimitiveName = "boolean" | "byte" | "short" | "char" | "int" | "long" | "float" | "double" | "void";
/** JML's `\bigint`, `\real`, `\TYPE`, and its data groups and location sets. */
export type SpecificationTypeName = "bigint" | "real" | "TYPE" | "locset";

/** One written ownership modifier. `any` and `@Any` are `readonly`. */
export interface UniverseModifier extends Span {
  universe: "peer" | "rep" | "readonly";
  /**
   * On an array's element type, a keyword (Mojave, JML) is relative to the array and an annotation to `this`.
   * JML's `rep peer T[]` puts `rep` on the array reference and `peer` on its element reference.
   */
  written: "keyword" | "annotation";
  /** The `S` of the book's `rep<S>`; absent for `rep<this>` and plain `rep`. */
  owner?: NamedTypeReference;
}

export interface Annotation extends Span {
  kind: "annotation";
  type: NamedTypeReference;
  /** The element values, without their names. */
  values: (Expression | Annotation)[];
}

interface TypeReferenceBase extends Span {
  /**
   * Every ownership modifier that applies here, conflicting ones too, wherever it was written: one among a
   * declaration's modifiers stands on its type. Resolution adds those written as annotations.
   */
  universes?: UniverseModifier[];
  annotations?: Annotation[];
  /** Resolved. */
  type?: Type;
}

export interface PrimitiveTypeReference extends TypeReferenceBase {
  kind: "primitive-type";
  name: PrimitiveName | SpecificationTypeName;
}

export interface NamedTypeReference extends TypeReferenceBase {
  kind: "named-type";
  /** As written, with its dots: `Entry`, `java.util.Map.Entry`, `CELL.Cell`. */
  name: string;
  /** Empty for the diamond. */
  arguments?: TypeReference[];
  /** The `Outer<A>` of `Outer<A>.Inner`, only where it has arguments; `name` is then `Inner`. */
  outer?: NamedTypeReference;
}

export interface ArrayTypeReference extends TypeReferenceBase {
  kind: "array-type";
  element: TypeReference;
}

export interface WildcardTypeReference extends TypeReferenceBase {
  kind: "wildcard-type";
  bound?: TypeReference;
  direction?: "extends" | "super";
}

/** `A | B` in a catch clause and `A & B` in a cast. */
export interface CompoundTypeReference extends TypeReferenceBase {
  kind: "union-type" | "intersection-type";
  members: TypeReference[];
}

/** `var`, an untyped lambda parameter or bound variable, or a logical variable. */
export interface InferredTypeReference extends TypeReferenceBase {
  kind: "inferred-type";
}

/** A type as it is written. */
export type TypeReference =
  | PrimitiveTypeReference
  | NamedTypeReference
  | ArrayTypeReference
  | WildcardTypeReference
  | CompoundTypeReference
  | InferredTypeReference
  | SortReference;

export interface TypeParameter extends Span {
  kind: "type-parameter";
  name: string;
  bounds: TypeReference[];
  annotations?: Annotation[];
  /** Resolved: unique in the program, such as `java.util.List<E>`. */
  key?: string;
}

export interface ClassType {
  kind: "class";
  /** The declaration's key or, for a class of a missing library, its qualified name as far as that is known. */
  key: string;
  declaration?: TypeDeclaration;
  /** Empty for a raw or plain class. */
  arguments: readonly Type[];
}

/** A plain type: what a reference or an expression means, with no ownership. */
export type Type =
  | { kind: "primitive"; name: PrimitiveName | SpecificationTypeName }
  | ClassType
  | { kind: "array"; element: Type }
  | { kind: "variable"; parameter: TypeParameter }
  | { kind: "wildcard"; bound?: Type; direction?: "extends" | "super" }
  | { kind: "intersection"; members: readonly Type[] }
  | { kind: "null" }
  | { kind: "unknown" }
  | Sort;
