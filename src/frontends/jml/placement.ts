// Puts finished pieces of JML into the Java model. Each function says whether the site has a place for its piece.

import {
  type Block,
  type DataGroupClause,
  type FieldDeclaration,
  type ForEach,
  has,
  type Loop,
  type Member,
  type MethodDeclaration,
  Modifier,
  type Node,
  type Span,
  type Statement,
  type TypeDeclaration,
  type TypeReference,
} from "../../program/model/index.ts";
import { addUniverses, flagsOf, isUniverse, JAVA_MODIFIERS, type ModifierWord } from "./modifiers.ts";
import { isImplicit, type Site, typeOf } from "./sites.ts";

export function insertInOrder<Item extends Span>(list: Item[], item: Item): void {
  list.splice(list.findLastIndex((other) => other.start <= item.start) + 1, 0, item);
}

const isType = (node: Node): node is TypeReference => node.kind.endsWith("-type");

/** The types that an ownership modifier at the site speaks of. There are copies where one type serves several names. */
function modifiedTypes({ following, declarations, run }: Site): TypeReference[] {
  // Resolution copies the modifiers of a record's field to its accessor and its constructor's parameter.
  const written = declarations.filter((declaration) => declaration.kind === "field" || !isImplicit(declaration));
  const declared = written.flatMap((declaration) => typeOf(declaration) ?? []);
  const types = following.filter(isType);
  if (types.length === 0 || declared.some((type) => type.start === run.next)) {
    const creation = following.findLast((node) => node.kind === "new" || node.kind === "new-array");
    return declared.length === 0 && creation?.typeReference ? [creation.typeReference] : declared;
  }
  const elements = new Set(types.map((type) => (type.kind === "array-type" ? type.element : undefined)));
  return types.filter((type) => !elements.has(type));
}

/** Returns the words that have nothing to modify. */
export function placeModifiers(site: Site, words: ModifierWord[]): ModifierWord[] {
  const types = modifiedTypes(site);
  for (const type of types) addUniverses(type, words);
  const isInsideType = types.length > 0 && !site.declarations.some((declaration) => typeOf(declaration) === types[0]);
  const flags = flagsOf(words) & ~JAVA_MODIFIERS;
  if (!isInsideType) {
    for (const declaration of site.declarations) {
      declaration.modifiers |= flags;
      if (declaration.kind === "type" && has(declaration, Modifier.pure)) makeMethodsPure(declaration);
    }
  }
  if (types.length > 0) return [];
  return site.declarations.length > 0 ? words.filter(isUniverse) : words;
}

/** `pure` on a class stands for `pure` on its constructors and instance methods. */
function makeMethodsPure(type: TypeDeclaration): void {
  for (const member of type.members) {
    if (member.kind === "method" && !has(member, Modifier.static)) member.modifiers |= Modifier.pure;
  }
}

/** The method that follows the run, or whose header holds it. */
export function specifiedMethod({ declarations, ancestors }: Site): MethodDeclaration | undefined {
  const isWritten = (node: Node): node is MethodDeclaration => node.kind === "method" && !isImplicit(node);
  const innermost = ancestors.findLast((node) => node.kind === "type" || isWritten(node));
  return declarations.find(isWritten) ?? (innermost?.kind === "method" ? innermost : undefined);
}

/** The loop that follows the run, perhaps behind labels, or whose body does. */
export function specifiedLoop({ following, ancestors }: Site): Loop | ForEach | undefined {
  const isLoop = (node?: Node) => node?.kind === "loop" || node?.kind === "for-each";
  let [next] = following;
  while (next?.kind === "labeled") next = next.body;
  if (isLoop(next)) return next;
  const parent = ancestors.at(-1);
  return isLoop(parent) && parent.body === following[0] ? parent : undefined;
}

/** Data groups go to the fields of the declaration just before them. */
export function placeDataGroups(members: Member[], clauses: DataGroupClause[]): boolean {
  const before = members.filter((member) => member.start < clauses[0]!.start && !isImplicit(member));
  const last = before.at(-1);
  if (last?.kind !== "field") return false;
  const isDeclarator = (member: Member): member is FieldDeclaration =>
    member.kind === "field" && member.typeReference.start === last.typeReference.start;
  for (const field of before.filter(isDeclarator)) {
    field.dataGroups = [...(field.dataGroups ?? []), ...structuredClone(clauses)];
  }
  return true;
}

/** The list that takes the statements of a run in code. The bare body of an `if` or a loop becomes a block for it. */
export function statementsAt({ ancestors, following, run }: Site): Statement[] {
  const [next] = following;
  const asBlock = (body: Statement): Block =>
    body.kind === "block" ? body : { kind: "block", start: run.start, end: body.end, statements: [body] };
  const parent = ancestors.at(-1);
  if ((parent?.kind === "loop" || parent?.kind === "for-each") && parent.body === next) {
    const block = asBlock(parent.body);
    parent.body = block;
    return block.statements;
  }
  if (parent?.kind === "if" && run.start >= parent.condition.end) {
    const branch = next !== undefined && parent.whenFalse === next ? "whenFalse" : "whenTrue";
    const block = asBlock(parent[branch]!);
    [block.start, block.end] = [Math.min(block.start, parent[branch]!.start), Math.max(block.end, run.end)];
    parent[branch] = block;
    return block.statements;
  }
  for (const node of ancestors.toReversed()) {
    if (node.kind === "block" || node.kind === "case") return node.statements;
    const arm = node.kind === "switch" || node.kind === "switch-expression" ? node.cases : [];
    const open = arm.findLast((candidate) => candidate.start < run.start);
    if (open !== undefined) return open.statements;
  }
  return [];
}
