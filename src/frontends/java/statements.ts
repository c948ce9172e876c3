import type {
  Block,
  Catch,
  Expression,
  Loop,
  Statement,
  SwitchCase,
  TypeReference,
} from "../../program/model/index.ts";
import { NONE, type SyntaxNode } from "../syntax/flat-tree.ts";
import type { Lowering } from "./lowering.ts";
import { lowerType, lowerTypes, withDimensions } from "./types.ts";
import { lowerDeclarators, lowerPattern, typedVariable, variable } from "./variables.ts";

export function block(statements: Statement[], start: number, end: number): Block {
  return { kind: "block", start, end, statements };
}

export function expressionStatement(expression: Expression, start: number, end: number): Statement {
  return { kind: "expression-statement", start, end, expression };
}

export function lowerBlock(source: Lowering, node: SyntaxNode): Block {
  return block(statementsFrom(source, node, source.tree.firstChild(node)), source.start(node), source.end(node));
}

function blockIn(source: Lowering, parent: SyntaxNode): Block {
  const node = source.tree.childOfType(parent, "block");
  return node === NONE
    ? block([source.opaque(parent)], source.start(parent), source.end(parent))
    : lowerBlock(source, node);
}

function statementsFrom(source: Lowering, parent: SyntaxNode, first: SyntaxNode): Statement[] {
  const { tree } = source;
  const statements: Statement[] = [];
  for (let node = first; node !== NONE; node = tree.nextChild(parent, node)) {
    if (tree.type(node) !== "local_variable_declaration") statements.push(lowerStatement(source, node, parent));
    else for (const declared of lowerDeclarators(source, node)) statements.push(declared);
  }
  // The copy has no spare capacity.
  return statements.slice();
}

function statementIn(source: Lowering, parent: SyntaxNode, field: string): Statement {
  return lowerStatement(source, source.tree.field(parent, field), parent);
}

function lowerStatement(source: Lowering, node: SyntaxNode, parent: SyntaxNode): Statement {
  if (node === NONE) return block([], source.end(parent), source.end(parent));
  const { tree } = source;
  const type = tree.type(node);
  const start = source.start(node);
  const end = source.end(node);
  const first = tree.firstChild(node);
  switch (type) {
    case "expression_statement":
      return expressionStatement(source.lower.expression(source, first, node), start, end);
    case "block":
      return lowerBlock(source, node);
    case "if_statement":
      return {
        kind: "if",
        start,
        end,
        condition: source.expressionIn(node, "condition"),
        whenTrue: statementIn(source, node, "consequence"),
        whenFalse: tree.field(node, "alternative") === NONE ? undefined : statementIn(source, node, "alternative"),
      };
    case "return_statement":
      return { kind: "return", start, end, value: source.optionalExpression(first) };
    case "throw_statement":
    case "yield_statement": {
      const value = source.lower.expression(source, first, node);
      return { kind: type === "throw_statement" ? "throw" : "yield", start, end, value };
    }
    case "for_statement":
      return lowerLoop(source, node, "for");
    case "while_statement":
      return lowerLoop(source, node, "while");
    case "do_statement":
      return lowerLoop(source, node, "do");
    case "break_statement":
    case "continue_statement": {
      const label = first === NONE ? undefined : source.simpleName(first);
      return { kind: type === "break_statement" ? "break" : "continue", start, end, label };
    }
    case "enhanced_for_statement":
      return lowerForEach(source, node);
    case "try_statement":
    case "try_with_resources_statement":
      return lowerTry(source, node);
    case "explicit_constructor_invocation":
      return expressionStatement(lowerConstructorCall(source, node), start, end);
    case "switch_expression": {
      const subject = source.expressionIn(node, "condition");
      return { kind: "switch", start, end, subject, cases: lowerSwitchCases(source, tree.field(node, "body"), false) };
    }
    case "assert_statement": {
      const condition = source.lower.expression(source, first, node);
      return { kind: "assert", start, end, condition, detail: source.optionalExpression(tree.nextChild(node, first)) };
    }
    case "synchronized_statement": {
      const lock = source.lower.expression(source, tree.childOfType(node, "parenthesized_expression"), node);
      return { kind: "synchronized", start, end, lock, body: blockIn(source, node) };
    }
    case "labeled_statement": {
      const body = lowerStatement(source, tree.nextChild(node, first), node);
      return { kind: "labeled", start, end, label: source.simpleName(first), body };
    }
    case "class_declaration":
    case "interface_declaration":
    case "enum_declaration":
    case "record_declaration":
      return source.lower.localClass(source, node);
    case ";":
      return block([], start, end);
    default:
      source.report(node, "this declaration cannot stand here");
      return source.opaque(node);
  }
}

function lowerLoop(source: Lowering, node: SyntaxNode, form: Loop["form"]): Loop {
  const { tree } = source;
  const inField = (name: string) => tree.children(node).filter((child) => tree.fieldName(child) === name);
  return {
    kind: "loop",
    start: source.start(node),
    end: source.end(node),
    form,
    setup: inField("init").flatMap((child): Statement[] =>
      tree.type(child) === "local_variable_declaration"
        ? lowerDeclarators(source, child)
        : [expressionStatement(source.lower.expression(source, child, node), source.start(child), source.end(child))],
    ),
    condition: source.optionalExpression(tree.field(node, "condition")),
    updates: inField("update").map((child) => source.lower.expression(source, child, node)),
    body: statementIn(source, node, "body"),
  };
}

function lowerForEach(source: Lowering, node: SyntaxNode): Statement {
  const element = typedVariable(source, node);
  const name = source.tree.field(node, "name");
  element.start = source.start(node + 1);
  element.end = Math.max(element.typeReference.end, source.end(name === NONE ? node + 1 : name));
  return {
    kind: "for-each",
    start: source.start(node),
    end: source.end(node),
    variable: element,
    iterable: source.expressionIn(node, "value"),
    body: statementIn(source, node, "body"),
  };
}

function lowerConstructorCall(source: Lowering, node: SyntaxNode): Expression {
  const { tree } = source;
  const values = tree.field(node, "arguments");
  return {
    kind: "constructor-call",
    start: source.start(node),
    end: source.end(values === NONE ? node : values),
    form: tree.type(tree.field(node, "constructor")) === "this" ? "this" : "super",
    outer: source.optionalExpression(tree.field(node, "object")),
    arguments: source.expressions(values),
    type: undefined,
    callee: undefined,
  };
}

function lowerTry(source: Lowering, node: SyntaxNode): Statement {
  const { tree } = source;
  const finalizer = tree.childOfType(node, "finally_clause");
  return {
    kind: "try",
    start: source.start(node),
    end: source.end(node),
    resources: tree.children(tree.field(node, "resources")).map((resource) => {
      if (tree.field(resource, "type") === NONE)
        return source.lower.expression(source, tree.firstChild(resource), resource);
      const declared = typedVariable(source, resource);
      declared.initializer = source.expressionIn(resource, "value");
      return declared;
    }),
    body: blockIn(source, node),
    catches: tree
      .children(node)
      .filter((child) => tree.childOfType(child, "catch_formal_parameter") !== NONE)
      .map((child) => lowerCatch(source, child)),
    finalizer: finalizer === NONE ? undefined : blockIn(source, finalizer),
  };
}

function lowerCatch(source: Lowering, node: SyntaxNode): Catch {
  const { tree } = source;
  const parameter = tree.childOfType(node, "catch_formal_parameter");
  const alternatives = tree.childOfType(parameter, "catch_type");
  const members = lowerTypes(source, alternatives);
  const caught: TypeReference =
    members.length > 1
      ? {
          kind: "union-type",
          start: source.start(alternatives),
          end: source.end(alternatives),
          members,
          type: undefined,
        }
      : (members[0] ?? lowerType(source, NONE, parameter));
  const type = withDimensions(source, caught, tree.field(parameter, "dimensions"));
  return {
    kind: "catch",
    start: source.start(node),
    end: source.end(node),
    variable: variable(source, parameter, tree.field(parameter, "name"), type),
    body: blockIn(source, node),
  };
}

/** Each label `case …:` is a case of its own, and falls through to the next where it has no statements. */
export function lowerSwitchCases(source: Lowering, node: SyntaxNode, yields: boolean): SwitchCase[] {
  const { tree } = source;
  const cases: SwitchCase[] = [];
  for (const group of tree.children(node)) {
    let last: SwitchCase | undefined;
    let child = tree.firstChild(group);
    for (; tree.type(child) === "switch_label"; child = tree.nextChild(group, child)) {
      last = lowerLabel(source, child, tree.type(group) === "switch_rule");
      cases.push(last);
    }
    if (last === undefined) continue;
    last.end = source.end(group);
    last.statements = statementsFrom(source, group, child);
    const [only] = last.statements;
    if (yields && last.arrow && only?.kind === "expression-statement") {
      last.statements = [{ kind: "yield", start: only.start, end: only.end, value: only.expression }];
    }
  }
  return cases;
}

function lowerLabel(source: Lowering, node: SyntaxNode, arrow: boolean): SwitchCase {
  const { tree } = source;
  const guard = tree.childOfType(node, "guard");
  const parts = tree.children(node).filter((child) => child !== guard);
  // In `case null, default` the grammar reads the keyword as a name.
  const labels = parts.filter(
    (child) =>
      tree.type(child) !== "default" &&
      (tree.type(child) !== "identifier" || source.firstWord(child) < source.endWord(child)),
  );
  return {
    kind: "case",
    start: source.start(node),
    end: source.end(node),
    labels: labels.map((child) =>
      tree.type(child) === "pattern" ? lowerPattern(source, child) : source.lower.expression(source, child, node),
    ),
    isDefault: labels.length < parts.length,
    guard: source.optionalExpression(tree.firstChild(guard)),
    arrow,
    statements: [],
  };
}
