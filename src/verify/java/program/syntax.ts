import {
  type Expression,
  type FieldDeclaration,
  forEachChild,
  has,
  type MethodDeclaration,
  Modifier,
  type Node,
  type TypeDeclaration,
  walk,
} from "../../../program/model/index.ts";
import { classOf, isAnalysed, seesSurroundings } from "./hierarchy.ts";

/** Questions about the shape of code. */

export function someNode(root: Node, test: (node: Node) => boolean): boolean {
  let found = test(root);
  if (!found) {
    forEachChild(root, (child) => {
      found ||= someNode(child, test);
    });
  }
  return found;
}

export function nodesOf(roots: readonly (Node | undefined)[]): Node[] {
  const nodes: Node[] = [];
  for (const root of roots) if (root) walk(root, (node) => nodes.push(node));
  return nodes;
}

const EFFECTS = new Set<Node["kind"]>(["assignment", "increment", "call", "new", "switch-expression"]);

/** Whether evaluating the expression may change what an earlier operand stands for. */
export const mayHaveEffects = (expression: Expression): boolean =>
  someNode(expression, ({ kind }) => EFFECTS.has(kind));

export function fieldNamedBy(node: Node): FieldDeclaration | undefined {
  const binding = node.kind === "name" || node.kind === "select" ? node.binding : undefined;
  return binding?.kind === "field" ? binding : undefined;
}

export function methodCalledBy(node: Node): MethodDeclaration | undefined {
  const callee =
    node.kind === "call" || node.kind === "new" || node.kind === "constructor-call" ? node.callee : undefined;
  return callee?.kind === "method" ? callee : undefined;
}

/** The variable, field or element that the node assigns. */
export const targetOf = (node: Node): Expression | undefined =>
  node.kind === "assignment" || node.kind === "increment" ? node.target : undefined;

export const isThis = (expression: Expression): boolean =>
  expression.kind === "super" || (expression.kind === "this" && !expression.qualifier);

/** A field of an interface is static unless JML says `instance`. */
export const isStatic = (member: { modifiers: number }): boolean =>
  has(member, Modifier.static) && !has(member, Modifier.instance);

export const fieldsOf = (type: TypeDeclaration): FieldDeclaration[] =>
  type.members.filter((member) => member.kind === "field");

export const methodsOf = (type: TypeDeclaration): MethodDeclaration[] =>
  type.members.filter((member) => member.kind === "method");

/** The field initializers and initializer blocks that run for each instance, or once for the class. */
export const initializersOf = (type: TypeDeclaration, statics: boolean) =>
  type.members
    .filter((member) => member.kind === "initializer" || member.kind === "field")
    .filter((member) => isStatic(member) === statics && (member.kind === "initializer" || member.initializer));

export const conjunctsOf = (expression: Expression): Expression[] =>
  expression.kind === "binary" && expression.operator === "&&"
    ? [...conjunctsOf(expression.left), ...conjunctsOf(expression.right)]
    : [expression];

const isSpecification = (node: Node) =>
  node.kind === "assume" || "formula" in node || (node.kind === "assert" && node.jml);

/** Whether the code uses `this` for more than to read and write its fields. */
export function handsOutThis(code: readonly Node[]): boolean {
  const nodes = nodesOf(code);
  const harmless = new Set<Node>([
    ...nodes.flatMap((node) => (node.kind === "select" ? node.target : [])),
    ...nodesOf(nodes.filter(isSpecification)),
  ]);
  return nodes.some((node) => {
    const callee = methodCalledBy(node);
    if (harmless.has(node) && (node.kind === "this" || node.kind === "super")) return false;
    if (node.kind === "this" || node.kind === "super" || node.kind === "lambda") return true;
    if (node.kind === "call") return !node.target && !(callee && isStatic(callee));
    return (
      node.kind === "new" &&
      (node.body !== undefined || (!node.outer && callee !== undefined && seesSurroundings(classOf(callee))))
    );
  });
}

/** Whether the method is a library's, or one that the compiler adds to an enum. */
export const isProvided = (method: MethodDeclaration): boolean =>
  !isAnalysed(classOf(method)) || (has(method, Modifier.implicit) && !method.body);

/** The field behind a record's implicit accessor. */
export const accessedField = (method: MethodDeclaration): FieldDeclaration | undefined =>
  has(method, Modifier.implicit) && classOf(method).form === "record" && method.parameters.length === 0
    ? fieldsOf(classOf(method)).find(({ name }) => name === method.name)
    : undefined;
