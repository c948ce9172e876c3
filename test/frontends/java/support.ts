import { lowerJava } from "../../../src/frontends/java/lower.ts";
import { type Node, type SourceUnit, type Span, walk } from "../../../src/program/model/index.ts";

export async function unitOf(text: string, path = "Sample.java"): Promise<SourceUnit> {
  return (await lowerJava(path, text)).unit;
}

export function nodesOf<Kind extends Node["kind"]>(unit: SourceUnit, ...kinds: Kind[]): (Node & { kind: Kind })[] {
  const found: Node[] = [];
  walk(unit.modules[0]!, (node) => {
    if (kinds.length === 0 || kinds.includes(node.kind as Kind)) found.push(node);
  });
  return found as (Node & { kind: Kind })[];
}

export function excerpt(text: string, { start, end }: Span): string {
  return text.slice(start, end);
}
