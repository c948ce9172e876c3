import { forEachChild, type Node, type TypeDeclaration } from "../program/model/index.ts";
import type { Extractor, FactSink } from "./extractor.ts";
import { calleeOf } from "./flow/callees.ts";
import { initializerKey } from "./keys.ts";

function addCalls(type: TypeDeclaration, facts: FactSink): void {
  if (type.key === undefined) return;
  for (const member of type.members) {
    const isInitializing = member.kind === "field" || member.kind === "initializer";
    const caller = member.kind === "method" ? member.key : isInitializing ? initializerKey(type, member) : undefined;
    const visit = (node: Node): void => {
      const isCall =
        node.kind === "call" ||
        node.kind === "new" ||
        node.kind === "constructor-call" ||
        node.kind === "method-reference";
      if (isCall && caller !== undefined && node.start < node.end) {
        facts.add("written_call", caller, calleeOf(node).key, node);
      }
      if (node.kind === "type") addCalls(node, facts);
      else forEachChild(node, visit);
    };
    visit(member);
  }
}

/** Only users' rules read these. The built-in ones need fewer calls, and more about each. */
export const callFacts: Extractor = {
  relations: ["written_call"],
  scope: "java",
  extract(unit, facts) {
    for (const { members } of unit.modules) {
      for (const member of members) if (member.kind === "type") addCalls(member, facts);
    }
  },
};
