import type { Node as SyntaxNode } from "web-tree-sitter";
import type { Block, Clause, LoopClause, SkippedSpecification, Statement } from "../../program/model/index.ts";
import { lowerAll, lowerExpression, lowerVariables, optional } from "./expressions.ts";
import { childrenOf, childrenOfType, type Lowering, part, parts } from "./lowering.ts";
import { lowerType } from "./types.ts";

const FORMULA_CLAUSES = {
  requires_clause: "requires",
  ensures_clause: "ensures",
  diverges_clause: "diverges",
  loop_invariant_clause: "loop-invariant",
  decreases_clause: "decreases",
} as const;

/** Well-formed JML to which ownlint gives no meaning. */
export function recognized(lowering: Lowering, node: SyntaxNode): SkippedSpecification {
  return { kind: "skipped", ...lowering.span(node), description: part(node, "keyword").text, recognized: true };
}

export function lowerClause(lowering: Lowering, node: SyntaxNode): Clause[] {
  const span = lowering.span(node);
  if (node.type === "other_clause" || childrenOfType(node, "heaps").length > 0) return [recognized(lowering, node)];
  const values = lowerAll(lowering, parts(node, "value"));
  const types = () => parts(node, "type").map((type) => lowerType(lowering, type));
  switch (node.type) {
    case "assignable_clause":
      return [{ kind: "assignable", ...span, locations: values }];
    case "variable_clause":
      return lowerVariables(lowering, node);
    case "signals_only_clause":
      return [{ kind: "signals-only", ...span, types: types() }];
    case "signals_clause": {
      const typeReference = types()[0]!;
      const name = node.childForFieldName("name");
      const { start: nameStart, end } = name ? lowering.span(name) : typeReference;
      const declared = { start: typeReference.start, end, name: name?.text ?? "", nameStart, modifiers: 0 };
      const variable = { kind: "variable", ...declared, typeReference } as const;
      return [{ kind: "signals", ...span, variable, ...(values[0] && { formula: values[0] }) }];
    }
    default:
      // Several measures are ordered lexicographically, which the model cannot say.
      if (values.length > 1) return [recognized(lowering, node)];
      return [{ kind: FORMULA_CLAUSES[node.type as keyof typeof FORMULA_CLAUSES], ...span, formula: values[0]! }];
  }
}

export function lowerBlock(lowering: Lowering, node: SyntaxNode): Block {
  return { kind: "block", ...lowering.span(node), statements: lowerStatements(lowering, childrenOf(node)) };
}

function lowerStatements(lowering: Lowering, nodes: SyntaxNode[]): Statement[] {
  return nodes.flatMap((node) =>
    node.type === "local_declaration" ? lowerVariables(lowering, node) : [lowerStatement(lowering, node)],
  );
}

/** A JML statement, or one of Java in the body of a model method. */
export function lowerStatement(lowering: Lowering, node: SyntaxNode): Statement {
  lowering.enter();
  return lowering.leave(statementOf(lowering, node));
}

function statementOf(lowering: Lowering, node: SyntaxNode): Statement {
  const span = lowering.span(node);
  const expression = (field: string) => lowerExpression(lowering, part(node, field));
  const statement = (field: string) => lowerStatement(lowering, part(node, field));
  switch (node.type) {
    case "assert_statement": {
      const detail = optional(lowering, node, "detail", "detail");
      return { kind: "assert", ...span, condition: expression("value"), ...detail, jml: true };
    }
    case "unreachable_statement":
      return {
        kind: "assert",
        ...span,
        condition: { kind: "literal", ...span, form: "boolean", text: "false" },
        jml: true,
      };
    case "assume_statement":
      return { kind: "assume", ...span, condition: expression("value") };
    case "set_statement":
      return { kind: "set", ...span, expression: expression("value") };
    case "block":
      return lowerBlock(lowering, node);
    case "expression_statement":
      return { kind: "expression-statement", ...span, expression: expression("value") };
    case "return_statement":
      return { kind: "return", ...span, ...optional(lowering, node, "value", "value") };
    case "if_statement": {
      const otherwise = node.childForFieldName("alternative") && { whenFalse: statement("alternative") };
      return {
        kind: "if",
        ...span,
        condition: expression("condition"),
        whenTrue: statement("consequence"),
        ...otherwise,
      };
    }
    case "loop_statement":
      return {
        kind: "loop",
        ...span,
        form: part(node, "keyword").text as "while" | "for",
        setup: lowerStatements(lowering, parts(node, "setup")),
        ...optional(lowering, node, "condition", "condition"),
        updates: lowerAll(lowering, parts(node, "update")),
        clauses: parts(node, "clause").flatMap((clause) => lowerClause(lowering, clause) as LoopClause[]),
        body: statement("body"),
      };
    default:
      return recognized(lowering, node);
  }
}
