import type { TypeDeclaration, VariableDeclaration } from "./declarations.ts";
import type { Expression, Opaque, Pattern } from "./expressions.ts";
import type { MojaveStatement } from "./mojave.ts";
import type { Span } from "./source.ts";
import type { LoopClause, SpecificationStatement } from "./specifications.ts";

/** An empty statement is an empty block. */
export interface Block extends Span {
  kind: "block";
  statements: Statement[];
}

export interface ExpressionStatement extends Span {
  kind: "expression-statement";
  expression: Expression;
}

export interface If extends Span {
  kind: "if";
  condition: Expression;
  whenTrue: Statement;
  whenFalse?: Statement;
}

export interface Loop extends Span {
  kind: "loop";
  form: "while" | "do" | "for";
  setup: Statement[];
  condition?: Expression;
  updates: Expression[];
  body: Statement;
  clauses?: LoopClause[];
}

export interface ForEach extends Span {
  kind: "for-each";
  variable: VariableDeclaration;
  iterable: Expression;
  body: Statement;
  clauses?: LoopClause[];
}

export interface SwitchCase extends Span {
  kind: "case";
  labels: (Expression | Pattern)[];
  isDefault: boolean;
  guard?: Expression;
  /** An arm written with `->` does not fall through. */
  arrow: boolean;
  statements: Statement[];
}

export interface Switch extends Span {
  kind: "switch";
  subject: Expression;
  cases: SwitchCase[];
}

export interface Return extends Span {
  kind: "return";
  value?: Expression;
}

export interface ThrowOrYield extends Span {
  kind: "throw" | "yield";
  value: Expression;
}

export interface Jump extends Span {
  kind: "break" | "continue";
  label?: string;
}

export interface Labeled extends Span {
  kind: "labeled";
  label: string;
  body: Statement;
}

export interface Catch extends Span {
  kind: "catch";
  variable: VariableDeclaration;
  body: Block;
}

export interface Try extends Span {
  kind: "try";
  resources: (VariableDeclaration | Expression)[];
  body: Block;
  catches: Catch[];
  finalizer?: Block;
}

export interface Synchronized extends Span {
  kind: "synchronized";
  lock: Expression;
  body: Block;
}

export interface Assert extends Span {
  kind: "assert";
  condition: Expression;
  detail?: Expression;
  /** Written in JML, so it is a specification and never runs. */
  jml?: boolean;
}

/** `int a, b;` is two statements. */
export type Statement =
  | Block
  | VariableDeclaration
  | TypeDeclaration
  | ExpressionStatement
  | If
  | Loop
  | ForEach
  | Switch
  | Return
  | ThrowOrYield
  | Jump
  | Labeled
  | Try
  | Synchronized
  | Assert
  | Opaque
  | SpecificationStatement
  | MojaveStatement;
