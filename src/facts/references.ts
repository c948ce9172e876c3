import { forEachChild, type ModuleDeclaration, type Node, type Span } from "../program/model/index.ts";
import type { Extractor, FactSink } from "./extractor.ts";

/** The class or package that a node spells out. */
function namedInJava(node: Node): string | undefined {
  switch (node.kind) {
    case "named-type":
      // An implicit member's types take up no text.
      return node.type?.kind === "class" && node.start < node.end ? node.type.key : undefined;
    case "name":
    case "select":
      return node.binding?.kind === "type" || node.binding?.kind === "missing-type" ? node.binding.key : undefined;
    case "import":
      return node.type?.key ?? (node.form === "on-demand" || node.form === "single" ? node.name : undefined);
    default:
      return undefined;
  }
}

function addJavaReferences(owner: Node, from: string, facts: FactSink): void {
  const found = new Map<string, { first: Span; times: number }>();
  const visit = (node: Node): void => {
    if (node.kind === "type") {
      if (node.key !== undefined) addJavaReferences(node, node.key, facts);
      return;
    }
    const to = namedInJava(node);
    if (to !== undefined && to !== from) {
      const known = found.get(to);
      if (known === undefined) found.set(to, { first: node, times: 1 });
      else {
        known.times++;
        if (node.start < known.first.start) known.first = node;
      }
    }
    forEachChild(node, visit);
  };
  forEachChild(owner, visit);
  for (const [to, { first, times }] of found) facts.add("reference", from, to, first, times);
}

function namedInMojave(node: Node): string | undefined {
  switch (node.kind) {
    case "named-type":
      return node.type?.kind === "class" ? node.type.key : undefined;
    case "name":
    case "select":
      return node.binding !== undefined && "key" in node.binding ? node.binding.key : undefined;
    case "call":
      return node.callee?.key;
    default:
      return undefined;
  }
}

function addMojaveReferences(module: ModuleDeclaration, from: string, facts: FactSink): void {
  const visit = (node: Node): void => {
    const to = namedInMojave(node);
    if (to !== undefined) facts.add("reference", from, to, node, 1);
    forEachChild(node, visit);
  };
  forEachChild(module, visit);
}

export const referenceFacts: Extractor = {
  relations: ["reference"],
  scope: "all",
  extract(unit, facts) {
    const add = unit.language === "java" ? addJavaReferences : addMojaveReferences;
    for (const module of unit.modules) if (module.key !== undefined) add(module, module.key, facts);
  },
};
