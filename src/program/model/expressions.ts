import type {
  FieldDeclaration,
  MethodDeclaration,
  ModuleDeclaration,
  TypeDeclaration,
  VariableDeclaration,
} from "./declarations.ts";
import type { FunctionDeclaration, MojaveExpression, NewOwner } from "./mojave.ts";
import type { Span } from "./source.ts";
import type { SpecificationExpression } from "./specifications.ts";
import type { Block, SwitchCase } from "./statements.ts";
import type { NamedTypeReference, Type, TypeReference } from "./types.ts";

/** Parentheses leave no node. */
export interface ExpressionBase extends Span {
  /** Resolved: the plain type. Absent or `unknown` where a library is missing. */
  type?: Type;
}

/** What a name means. A name that cannot be resolved has no binding. */
export type Binding =
  | VariableDeclaration
  | FieldDeclaration
  | TypeDeclaration
  /** A Mojave module, as in `A.g` and `x.owner = A`. */
  | ModuleDeclaration
  | { kind: "package"; name: string }
  /** A class of a missing library. */
  | { kind: "missing-type"; key: string }
  /** A member or constant that the language provides. The last three are the values of `si`. */
  | { kind: "predefined"; name: "length" | "owner" | "committed" | "si" | "tvalid" | "valid" | "mutable" };

export interface Literal extends ExpressionBase {
  kind: "literal";
  form: "int" | "long" | "float" | "double" | "char" | "string" | "boolean" | "null";
  /** As written, with quotes, prefixes and suffixes. */
  text: string;
}

/** A simple name. One bound to an instance field has an implicit receiver: `this`, or an enclosing instance. */
export interface Name extends ExpressionBase {
  kind: "name";
  name: string;
  /** Resolved. */
  binding?: Binding;
  /** Resolved: the class whose instance is the implicit receiver, where that is not the innermost class. */
  enclosing?: TypeDeclaration;
}

export interface Select extends ExpressionBase {
  kind: "select";
  target: Expression;
  name: string;
  /** The `T` of Mojave's `Y.T@f`. */
  qualifier?: NamedTypeReference;
  /** Resolved. */
  binding?: Binding;
}

export interface This extends ExpressionBase {
  kind: "this" | "super";
  /** The `Outer` of `Outer.this`. */
  qualifier?: NamedTypeReference;
}

export interface Index extends ExpressionBase {
  kind: "index";
  array: Expression;
  index: Expression;
}

export interface Call extends ExpressionBase {
  kind: "call";
  /** An object, or a name bound to a class or module. */
  target?: Expression;
  /** The book's `rep<S> T.m()`, in place of `target`; a static call there always has it. */
  targetType?: TypeReference;
  name: string;
  typeArguments?: TypeReference[];
  arguments: Expression[];
  /** Resolved. A call of a predefined function is a `Builtin` instead. */
  callee?: MethodDeclaration | FunctionDeclaration;
  /** Resolved: the trailing arguments are gathered into the variadic parameter's array. */
  spread?: boolean;
  /** Resolved: as for a `Name`. */
  enclosing?: TypeDeclaration;
  /** Resolved: the key of the missing class that a call with no callee and no target is imported or inherited from. */
  missingOwner?: string;
}

/** `this(…)` or `super(…)`. An implicit `super()` has no node. */
export interface ConstructorCall extends ExpressionBase {
  kind: "constructor-call";
  form: "this" | "super";
  outer?: Expression;
  arguments: Expression[];
  /** Resolved. */
  callee?: MethodDeclaration;
  /** Resolved. */
  spread?: boolean;
}

export interface New extends ExpressionBase {
  kind: "new";
  typeReference: NamedTypeReference;
  /** The `outer` of `outer.new Inner()`. */
  outer?: Expression;
  arguments: Expression[];
  body?: TypeDeclaration;
  owner?: NewOwner;
  /** Resolved: for an anonymous class, its superclass's constructor. Mojave has none. */
  callee?: MethodDeclaration;
  /** Resolved. */
  spread?: boolean;
}

/** `new T[n][]`, `new T[] {…}`, or a bare `{…}`, which has no type reference. */
export interface NewArray extends ExpressionBase {
  kind: "new-array";
  /** The type of the whole array. */
  typeReference?: TypeReference;
  lengths: Expression[];
  elements?: Expression[];
  owner?: NewOwner;
}

export interface Unary extends ExpressionBase {
  kind: "unary";
  operator: "+" | "-" | "!" | "~";
  operand: Expression;
}

export type ArithmeticOperator = "+" | "-" | "*" | "/" | "%" | "<<" | ">>" | ">>>" | "&" | "|" | "^";
export type ComparisonOperator = "==" | "!=" | "<" | "<=" | ">" | ">=";
export type LogicalOperator = "&&" | "||" | "==>" | "<==" | "<==>" | "<=!=>";

/** Operators have their ASCII spelling. A chain `a <= b < c` is lowered to `a <= b && b < c`. */
export interface Binary extends ExpressionBase {
  kind: "binary";
  operator: ArithmeticOperator | ComparisonOperator | LogicalOperator | "<:" | "union" | "in";
  left: Expression;
  right: Expression;
}

/** Also Mojave's assignment statements, inside an expression statement. */
export interface Assignment extends ExpressionBase {
  kind: "assignment";
  /** The `+` of `+=`. */
  operator?: ArithmeticOperator;
  target: Expression;
  value: Expression;
}

export interface Increment extends ExpressionBase {
  kind: "increment";
  operator: "++" | "--";
  prefix: boolean;
  target: Expression;
}

export interface Conditional extends ExpressionBase {
  kind: "conditional";
  condition: Expression;
  whenTrue: Expression;
  whenFalse: Expression;
}

export interface Cast extends ExpressionBase {
  kind: "cast";
  typeReference: TypeReference;
  operand: Expression;
}

export interface RecordPattern extends Span {
  kind: "record-pattern";
  typeReference: TypeReference;
  components: Pattern[];
}

/** A type pattern is its variable, which may be named `_`. */
export type Pattern = VariableDeclaration | RecordPattern;

/** It has a type reference or a pattern. */
export interface InstanceOf extends ExpressionBase {
  kind: "instanceof";
  operand: Expression;
  typeReference?: TypeReference;
  pattern?: Pattern;
}

export interface Lambda extends ExpressionBase {
  kind: "lambda";
  parameters: VariableDeclaration[];
  body: Expression | Block;
  /** Resolved: the functional interface's method. */
  implemented?: MethodDeclaration;
}

export interface MethodReference extends ExpressionBase {
  kind: "method-reference";
  /** It has a target, which may be a name bound to a class, or a type that cannot be read as a name. */
  target?: Expression;
  targetType?: TypeReference;
  /** `<init>` for `::new`. */
  name: string;
  /** Resolved. */
  callee?: MethodDeclaration;
  /** Resolved: the functional interface's method. */
  implemented?: MethodDeclaration;
}

export interface ClassLiteral extends ExpressionBase {
  kind: "class-literal";
  typeReference: TypeReference;
}

/** An arm `-> value` is lowered to a `yield`. */
export interface SwitchExpression extends ExpressionBase {
  kind: "switch-expression";
  subject: Expression;
  cases: SwitchCase[];
}

/** What did not parse or is not understood. The unit has a problem for it, and nothing is proved from it. */
export interface Opaque extends ExpressionBase {
  kind: "opaque";
  description: string;
}

export type Expression =
  | Literal
  | Name
  | Select
  | This
  | Index
  | Call
  | ConstructorCall
  | New
  | NewArray
  | Unary
  | Binary
  | Assignment
  | Increment
  | Conditional
  | Cast
  | InstanceOf
  | Lambda
  | MethodReference
  | ClassLiteral
  | SwitchExpression
  | Opaque
  | SpecificationExpression
  | MojaveExpression;
