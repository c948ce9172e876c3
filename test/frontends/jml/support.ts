import { lowerJava } from "../../../src/frontends/java/lower.ts";
import { attachJml } from "../../../src/frontends/jml/attach.ts";
import { Modifier, type Node, type Span, type TypeReference, walk } from "../../../src/program/model/index.ts";

/** Reads a Java file with its JML. */
export async function read(text: string) {
  const { unit, annotationComments } = await lowerJava("A.java", text);
  await attachJml(unit, text, annotationComments);
  const nodes: Node[] = [];
  for (const module of unit.modules) walk(module, (node) => nodes.push(node));
  const source = ({ start, end }: Span) => text.slice(start, end);
  const all = <Kind extends Node["kind"]>(kind: Kind) =>
    nodes.filter((node): node is Node & { kind: Kind } => node.kind === kind);
  const named = <Kind extends "field" | "method" | "variable" | "type">(kind: Kind, name: string) =>
    all(kind).find((node) => "name" in node && node.name === name)!;
  return { unit, nodes, source, all, named, problems: unit.problems.map((problem) => source(problem)) };
}

export const readMembers = (members: string) => read(`class A {\n${members}\n}`);
export const readBody = (body: string) => readMembers(`void m(int n) {\n${body}\n}`);

export function flagNames({ modifiers }: { modifiers: number }): string[] {
  return Object.entries(Modifier).flatMap(([name, flag]) => (modifiers & flag ? [name] : []));
}

/** `rep [peer T]` is an owned array of its peers. */
export function showType(type: TypeReference): string {
  const universes = (type.universes ?? []).map(({ universe }) => `${universe} `).join("");
  if (type.kind === "array-type") return `${universes}[${showType(type.element)}]`;
  if (type.kind === "wildcard-type") return `${universes}?${type.bound ? ` ${showType(type.bound)}` : ""}`;
  const typeArguments = type.kind === "named-type" && type.arguments ? `<${type.arguments.map(showType).join()}>` : "";
  return universes + ("name" in type ? type.name : type.kind) + typeArguments;
}
