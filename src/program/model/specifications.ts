import type { ModuleDeclaration, TypeDeclaration, VariableDeclaration } from "./declarations.ts";
import type { Expression, ExpressionBase } from "./expressions.ts";
import type { Span } from "./source.ts";
import type { TypeReference } from "./types.ts";
import type { Node } from "./walk.ts";

/** JML's `\result`, and Mojave's variable `result`, which may also be assigned. */
export interface Result extends ExpressionBase {
  kind: "result";
}

export interface Old extends ExpressionBase {
  kind: "old";
  operand: Expression;
  label?: string;
}

/** OpenJML's and KeY's own. */
type ToolQuantifier = "choose" | "seq_def" | "infinite_union";

export interface Quantifier extends ExpressionBase {
  kind: "quantifier";
  /** `let` binds variables that have initializers. KeY's `\bsum` and `\bprod` are sums and products with a range. */
  quantifier: "forall" | "exists" | "sum" | "product" | "min" | "max" | "num_of" | "let" | ToolQuantifier;
  variables: VariableDeclaration[];
  range?: Expression;
  body: Expression;
}

/**
 * A predefined function or constant. JML's keep their backslash: `\fresh`, `\typeof`, `\nothing`, `\everything`.
 * Mojave's have their ASCII name: `reach`, `length`, `aI`, `\universe`; the last argument of `reach` is a `Name`
 * bound to the field.
 */
export interface Builtin extends ExpressionBase {
  kind: "builtin";
  name: string;
  arguments: Expression[];
  /** The `T` of `\type(T)`. */
  typeReference?: TypeReference;
}

/** The locations `a[from .. to]`; `a[*]` has neither bound. */
export interface ArrayRange extends ExpressionBase {
  kind: "array-range";
  array: Expression;
  from?: Expression;
  to?: Expression;
}

/** The locations `x.*`. */
export interface AllFields extends ExpressionBase {
  kind: "all-fields";
  target: Expression;
}

export type SpecificationExpression = Result | Old | Quantifier | Builtin | ArrayRange | AllFields;

/** The book's `req` and `pre` are `requires`, and its `post` is `ensures`. */
export interface FormulaClause extends Span {
  kind: "requires" | "ensures" | "diverges" | "decreases" | "loop-invariant";
  formula: Expression;
}

/** Also Mojave's `modifies`, where a location may be a set. */
export interface AssignableClause extends Span {
  kind: "assignable";
  locations: Expression[];
}

export interface SignalsClause extends Span {
  kind: "signals";
  /** Its name is empty where none is written. */
  variable: VariableDeclaration;
  formula?: Expression;
}

export interface SignalsOnlyClause extends Span {
  kind: "signals-only";
  types: TypeReference[];
}

/** A clause, statement or member that is not understood. It marks where a proof must not go on. */
export interface SkippedSpecification extends Span {
  kind: "skipped";
  /** Its keyword, where it has one. */
  description: string;
  /** It is well-formed JML that nothing here gives a meaning, such as `accessible`; the unit has no problem for it. */
  recognized?: boolean;
}

/** A variable is JML's `old` declaration where it has an initializer, else a `forall` or logical variable. */
export type Clause =
  FormulaClause | AssignableClause | SignalsClause | SignalsOnlyClause | VariableDeclaration | SkippedSpecification;

export type LoopClause = FormulaClause | AssignableClause | SkippedSpecification;

/**
 * A Mojave method's `req`, `requires`, `ensures` and `modifies` form one `lightweight` case, which comes first. Each
 * of the book's pre-post pairs is a `pair` case with its access mode; its `pre` obliges no caller. Resolution puts
 * the logical variables at the front of a case's clauses.
 */
export interface SpecificationCase extends Span {
  kind: "specification-case";
  behavior: "lightweight" | "behavior" | "normal" | "exceptional" | "pair";
  modifiers: number;
  clauses: Clause[];
  /** JML's `{| … also … |}`; each inherits the clauses of this case. */
  nested?: SpecificationCase[];
}

interface MemberClause extends Span {
  modifiers: number;
  /** Resolved. */
  container?: TypeDeclaration | ModuleDeclaration;
}

/** An `invariant` is JML's or the paper's; the book's is an abstract field. */
export interface FormulaMember extends MemberClause {
  kind: "invariant" | "axiom" | "constraint" | "initially";
  formula: Expression;
}

/** JML's `represents`, and the book's `def`. */
export interface RepresentsClause extends MemberClause {
  kind: "represents";
  /** A name or selection bound to the model or abstract field. */
  field: Expression;
  value: Expression;
  /** `\such_that`: `value` is a relation. */
  suchThat?: boolean;
}

export type SpecificationMember = FormulaMember | RepresentsClause | SkippedSpecification;

/** `in groups;` after a field, or `maps location \into groups;`. */
export interface DataGroupClause extends Span {
  kind: "data-group";
  location?: Expression;
  groups: Expression[];
}

export interface Assume extends Span {
  kind: "assume";
  condition: Expression;
}

/** JML's `set`. A ghost local is a plain variable with the modifier `ghost`. */
export interface GhostStatement extends Span {
  kind: "set";
  expression: Expression;
}

export type SpecificationStatement = Assume | GhostStatement | SkippedSpecification;

export type SpecificationNode =
  | SpecificationExpression
  | Exclude<Clause, VariableDeclaration>
  | SpecificationCase
  | SpecificationMember
  | DataGroupClause
  | SpecificationStatement;

export function specificationChildren(node: SpecificationNode): (Node | undefined)[] {
  switch (node.kind) {
    case "result":
    case "skipped":
      return [];
    case "old":
      return [node.operand];
    case "quantifier":
      return [...node.variables, node.range, node.body];
    case "builtin":
      return [node.typeReference, ...node.arguments];
    case "array-range":
      return [node.array, node.from, node.to];
    case "all-fields":
      return [node.target];
    case "assignable":
      return node.locations;
    case "signals":
      return [node.variable, node.formula];
    case "signals-only":
      return node.types;
    case "specification-case":
      return [...node.clauses, ...(node.nested ?? [])];
    case "represents":
      return [node.field, node.value];
    case "data-group":
      return [node.location, ...node.groups];
    case "assume":
      return [node.condition];
    case "set":
      return [node.expression];
    default:
      return [node.formula];
  }
}
