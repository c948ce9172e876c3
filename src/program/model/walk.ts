import type { ImportDeclaration, Member, ModuleDeclaration, ModuleReference } from "./declarations.ts";
import type { Expression, RecordPattern } from "./expressions.ts";
import { type MojaveNode, mojaveChildren } from "./mojave.ts";
import { type SpecificationNode, specificationChildren } from "./specifications.ts";
import type { Catch, Statement, SwitchCase } from "./statements.ts";
import type { Annotation, TypeParameter, TypeReference } from "./types.ts";

export type Node =
  | ModuleDeclaration
  | ModuleReference
  | ImportDeclaration
  | Member
  | TypeParameter
  | TypeReference
  | Annotation
  | Statement
  | SwitchCase
  | Catch
  | Expression
  | RecordPattern
  | SpecificationNode
  | MojaveNode;

export type Visitor = (node: Node) => void;

function one(node: Node | undefined, visit: Visitor): void {
  if (node !== undefined) visit(node);
}

function all(nodes: readonly (Node | undefined)[] | undefined, visit: Visitor): void {
  if (nodes !== undefined) for (const node of nodes) one(node, visit);
}

/** Visits the node and everything below it, parents first. */
export function walk(node: Node, visit: Visitor): void {
  const descend: Visitor = (child) => {
    visit(child);
    forEachChild(child, descend);
  };
  descend(node);
}

/** Visits the node's own parts, code in the order of evaluation. It never follows a resolved link. */
export function forEachChild(node: Node, visit: Visitor): void {
  switch (node.kind) {
    case "name":
    case "literal":
    case "opaque":
    case "break":
    case "continue":
    case "import":
    case "module-reference":
      break;
    case "call":
      one(node.target, visit);
      one(node.targetType, visit);
      all(node.typeArguments, visit);
      all(node.arguments, visit);
      break;
    case "named-type":
      all(node.annotations, visit);
      if (node.universes !== undefined) for (const modifier of node.universes) one(modifier.owner, visit);
      one(node.outer, visit);
      all(node.arguments, visit);
      break;
    case "binary":
      visit(node.left);
      visit(node.right);
      break;
    case "block":
      all(node.statements, visit);
      break;
    case "variable":
      all(node.annotations, visit);
      visit(node.typeReference);
      one(node.initializer, visit);
      break;
    case "expression-statement":
      visit(node.expression);
      break;
    case "primitive-type":
    case "inferred-type":
      all(node.annotations, visit);
      break;
    case "select":
      visit(node.target);
      one(node.qualifier, visit);
      break;
    case "assignment":
      visit(node.target);
      visit(node.value);
      break;
    case "return":
    case "throw":
    case "yield":
      one(node.value, visit);
      break;
    case "if":
    case "conditional":
      visit(node.condition);
      visit(node.whenTrue);
      one(node.whenFalse, visit);
      break;
    case "this":
    case "super":
      one(node.qualifier, visit);
      break;
    case "index":
      visit(node.array);
      visit(node.index);
      break;
    case "new":
      one(node.outer, visit);
      one(node.owner?.owner, visit);
      one(node.owner?.frame, visit);
      visit(node.typeReference);
      all(node.arguments, visit);
      one(node.body, visit);
      break;
    case "new-array":
      one(node.owner?.owner, visit);
      one(node.owner?.frame, visit);
      one(node.typeReference, visit);
      all(node.lengths, visit);
      all(node.elements, visit);
      break;
    case "constructor-call":
      one(node.outer, visit);
      all(node.arguments, visit);
      break;
    case "unary":
      visit(node.operand);
      break;
    case "increment":
      visit(node.target);
      break;
    case "cast":
      visit(node.typeReference);
      visit(node.operand);
      break;
    case "instanceof":
      visit(node.operand);
      one(node.typeReference, visit);
      one(node.pattern, visit);
      break;
    case "record-pattern":
      visit(node.typeReference);
      all(node.components, visit);
      break;
    case "lambda":
      all(node.parameters, visit);
      visit(node.body);
      break;
    case "method-reference":
      one(node.target, visit);
      one(node.targetType, visit);
      break;
    case "class-literal":
      visit(node.typeReference);
      break;
    case "switch":
    case "switch-expression":
      visit(node.subject);
      all(node.cases, visit);
      break;
    case "case":
      all(node.labels, visit);
      one(node.guard, visit);
      all(node.statements, visit);
      break;
    case "loop":
      all(node.setup, visit);
      all(node.clauses, visit);
      if (node.form !== "do") one(node.condition, visit);
      visit(node.body);
      if (node.form === "do") one(node.condition, visit);
      all(node.updates, visit);
      break;
    case "for-each":
      visit(node.iterable);
      visit(node.variable);
      all(node.clauses, visit);
      visit(node.body);
      break;
    case "labeled":
      visit(node.body);
      break;
    case "try":
      all(node.resources, visit);
      visit(node.body);
      all(node.catches, visit);
      one(node.finalizer, visit);
      break;
    case "catch":
      visit(node.variable);
      visit(node.body);
      break;
    case "synchronized":
      visit(node.lock);
      visit(node.body);
      break;
    case "assert":
      visit(node.condition);
      one(node.detail, visit);
      break;
    case "array-type":
      all(node.annotations, visit);
      visit(node.element);
      break;
    case "wildcard-type":
      all(node.annotations, visit);
      one(node.bound, visit);
      break;
    case "union-type":
    case "intersection-type":
      all(node.members, visit);
      break;
    case "type-parameter":
      all(node.annotations, visit);
      all(node.bounds, visit);
      break;
    case "annotation":
      visit(node.type);
      all(node.values, visit);
      break;
    case "module":
      all(node.annotations, visit);
      all(node.references, visit);
      all(node.imports, visit);
      all(node.members, visit);
      break;
    case "type":
      all(node.annotations, visit);
      all(node.typeParameters, visit);
      one(node.superclass, visit);
      all(node.interfaces, visit);
      all(node.permits, visit);
      all(node.members, visit);
      break;
    case "field":
      all(node.annotations, visit);
      visit(node.typeReference);
      one(node.initializer, visit);
      all(node.dataGroups, visit);
      break;
    case "method":
      all(node.annotations, visit);
      all(node.typeParameters, visit);
      one(node.result, visit);
      all(node.parameters, visit);
      all(node.throws, visit);
      all(node.specification, visit);
      one(node.body, visit);
      break;
    case "initializer":
      visit(node.body);
      break;
    case "sort-type":
    case "store":
    case "store-read":
    case "set-literal":
    case "list-literal":
    case "comprehension":
    case "expose":
    case "pack":
    case "unpack":
    case "fetch":
    case "depends":
    case "function":
      all(mojaveChildren(node), visit);
      break;
    default:
      all(specificationChildren(node), visit);
  }
}
