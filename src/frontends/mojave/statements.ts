import type { ArithmeticOperator, Block, Expression, Loop, Statement } from "../../program/model/index.ts";
import { lowerExpression, lowerName } from "./expressions.ts";
import { childrenOf, inSourceOrder, type Lowering, part, type SyntaxNode } from "./lowering.ts";
import { lowerType } from "./types.ts";

export function lowerBlock(node: SyntaxNode, lowering: Lowering): Block {
  const span = lowering.span(node);
  const statements: Statement[] = [];
  for (const child of childrenOf(node)) {
    if (child.type !== "local_declaration") statements.push(lowerStatement(child, lowering));
    else for (const local of lowerLocals(child, lowering)) statements.push(local);
  }
  for (const gap of lowering.takeGaps({ start: span.start, end: span.end - 1 }))
    statements.push({ kind: "opaque", ...gap, description: "a statement that does not parse" });
  return { kind: "block", ...span, statements: inSourceOrder(statements) };
}

function lowerLocals(node: SyntaxNode, lowering: Lowering): Statement[] {
  return childrenOf(node)
    .filter((child) => child.type === "declarator")
    .map((declarator, index) => {
      const value = declarator.field("value");
      return {
        kind: "variable",
        ...lowering.declaration(declarator),
        ...(index === 0 && { start: lowering.span(node).start }),
        modifiers: 0,
        typeReference: lowerType(part(node, "type"), lowering),
        ...(value && { initializer: lowerExpression(value, lowering) }),
      };
    });
}

function lowerUpdate(node: SyntaxNode, lowering: Lowering): Expression {
  const { start, end } = lowering.span(node);
  const common = { start, end: end - 1, target: lowerExpression(part(node, "target"), lowering) };
  const operator = part(node, "operator").type;
  if (operator === "++" || operator === "--")
    return { kind: "increment", ...common, operator, prefix: node.children[0]!.type === operator };
  const compound = /^:?=$/.test(operator) ? {} : { operator: operator.slice(0, -1) as ArithmeticOperator };
  return { kind: "assignment", ...common, ...compound, value: lowerExpression(part(node, "value"), lowering) };
}

function lowerLoop(node: SyntaxNode, lowering: Lowering): Loop {
  const invariants = childrenOf(node).filter((child) => child.type === "loop_invariant");
  return {
    kind: "loop",
    ...lowering.span(node),
    form: "while",
    setup: [],
    condition: lowerExpression(part(node, "condition"), lowering),
    updates: [],
    clauses: invariants.map((invariant) => ({
      kind: "loop-invariant",
      ...lowering.span(invariant),
      formula: lowerExpression(part(invariant, "value"), lowering),
    })),
    body: lowerStatement(part(node, "body"), lowering),
  };
}

function lowerModuleStatement(node: SyntaxNode, lowering: Lowering): Statement {
  const span = lowering.span(node);
  const keyword = node.children[0]!;
  if (!lowering.requireForm("paper", keyword, `\`${keyword.type}\``))
    return { kind: "opaque", ...span, description: `\`${keyword.type}\`` };
  if (keyword.type === "fetch") return { kind: "fetch", ...span, name: part(node, "module").text.slice(1, -1) };
  if (keyword.type === "pack" || keyword.type === "unpack")
    return { kind: keyword.type, ...span, target: lowerExpression(part(node, "value"), lowering) };
  const module = lowerName(part(node, "module"), lowering);
  return { kind: "expose", ...span, module, body: lowerBlock(part(node, "body"), lowering) };
}

function lowerStatement(node: SyntaxNode, lowering: Lowering): Statement {
  const span = lowering.span(node);
  const lower = (field: string) => lowerExpression(part(node, field), lowering);
  switch (node.type) {
    case "block":
      return lowerBlock(node, lowering);
    case "empty_statement":
      return { kind: "block", ...span, statements: [] };
    case "local_declaration":
      return { kind: "block", ...span, statements: lowerLocals(node, lowering) };
    case "assignment":
    case "increment":
      return { kind: "expression-statement", ...span, expression: lowerUpdate(node, lowering) };
    case "call_statement":
      return { kind: "expression-statement", ...span, expression: lower("value") };
    case "if_statement": {
      const alternative = node.field("alternative");
      return {
        kind: "if",
        ...span,
        condition: lower("condition"),
        whenTrue: lowerStatement(part(node, "consequence"), lowering),
        ...(alternative && { whenFalse: lowerStatement(alternative, lowering) }),
      };
    }
    case "while_statement":
      return lowerLoop(node, lowering);
    case "return_statement":
      return { kind: "return", ...span, ...(node.field("value") && { value: lower("value") }) };
    case "assert_statement":
      return { kind: "assert", ...span, condition: lower("value") };
    default:
      return lowerModuleStatement(node, lowering);
  }
}
