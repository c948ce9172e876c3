import { type Node, walk } from "../../program/model/index.ts";
import type { Extractor, FactSink } from "../extractor.ts";
import { typeKey } from "../keys.ts";

function addNode(node: Node, facts: FactSink): void {
  switch (node.kind) {
    case "if":
      facts.add("statement_condition", node, node.condition);
      facts.add("statement_branch", node, "true", node.whenTrue);
      if (node.whenFalse) facts.add("statement_branch", node, "false", node.whenFalse);
      break;
    case "loop":
      if (node.condition) facts.add("statement_condition", node, node.condition);
      facts.add("statement_branch", node, "true", node.body);
      break;
    case "block":
      for (const [index, next] of node.statements.entries()) {
        if (index > 0) facts.add("next_in_block", node.statements[index - 1]!, next);
      }
      break;
    case "type":
      if (node.key === undefined) break;
      for (const supertype of [node.superclass, ...node.interfaces]) {
        if (supertype) facts.add("written_supertype", node.key, typeKey(supertype.type), supertype);
      }
  }
}

export const bookExtractors: Extractor[] = [
  {
    relations: ["statement_condition", "statement_branch", "next_in_block", "written_supertype"],
    scope: "mojave",
    extract(unit, facts) {
      for (const module of unit.modules) if (module.key !== undefined) walk(module, (node) => addNode(node, facts));
    },
  },
];
