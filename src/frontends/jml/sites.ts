import {
  type FieldDeclaration,
  forEachChild,
  has,
  type MethodDeclaration,
  Modifier,
  type Node,
  type SourceUnit,
  type TypeDeclaration,
  type TypeReference,
  type VariableDeclaration,
} from "../../program/model/index.ts";
import type { Run } from "./comments.ts";

export type Declaration = TypeDeclaration | FieldDeclaration | MethodDeclaration | VariableDeclaration;

/** Where a run stands in the Java program. */
export interface Site {
  run: Run;
  /** The nodes around it, outermost first. */
  ancestors: Node[];
  /** The nodes that start at the next token, outermost first. */
  following: Node[];
  /** The declarations before whose name it stands. `T a, b;` is two, and a record's component more. */
  declarations: Declaration[];
}

export function typeOf(declaration: Declaration): TypeReference | undefined {
  if (declaration.kind === "type") return undefined;
  return declaration.kind === "method" ? declaration.result : declaration.typeReference;
}

export const isImplicit = (node: Node) => "modifiers" in node && has(node, Modifier.implicit);

function isDeclaration(node: Node): node is Declaration {
  return node.kind === "variable" || node.kind === "field" || node.kind === "method" || node.kind === "type";
}

/** The index of the first site whose next token is at or after a position. */
function firstFrom(sites: Site[], position: number): number {
  let [low, high] = [0, sites.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (sites[middle]!.run.next < position) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Finds the sites of all runs in one walk, before anything is attached. */
export function findSites(unit: SourceUnit, runs: Run[]): Site[] {
  const sites: Site[] = runs.map((run) => ({ run, ancestors: [], following: [], declarations: [] }));
  const between = (start: number, end: number) => sites.slice(firstFrom(sites, start), firstFrom(sites, end));
  /** By where their type starts: all declarators of one declaration share its modifiers. */
  const declarators = new Map<number, Declaration[]>();
  const pending: Node[] = unit.modules.flatMap((module) => module.members).reverse();
  for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
    for (const site of between(node.start, node.end)) {
      (site.run.next === node.start ? site.following : site.ancestors).push(node);
    }
    if (isDeclaration(node) && node.name !== "") {
      const start = typeOf(node)?.start ?? node.nameStart;
      const group = declarators.get(start) ?? [];
      declarators.set(start, group);
      if (group.push(node) === 1) {
        for (const site of between(Math.min(node.start, start), node.nameStart + 1)) site.declarations = group;
      }
    }
    const children: Node[] = [];
    if (node.kind === "field" || node.kind === "type" || !isImplicit(node)) {
      forEachChild(node, (child) => children.push(child));
    } else if (node.kind === "method") children.push(...node.parameters);
    for (const child of children.reverse()) pending.push(child);
  }
  return sites;
}

/** The class whose body holds the run, and whether the run is in the code of one of its members. */
export function surroundings({ ancestors }: Site): { type?: TypeDeclaration; inCode: boolean } {
  const index = ancestors.findLastIndex((node) => node.kind === "type");
  const inCode = ancestors.slice(index + 1).some((node) => node.kind === "block");
  return { ...(index >= 0 && { type: ancestors[index] as TypeDeclaration }), inCode };
}
