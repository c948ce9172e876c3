import { type Expression, type FieldDeclaration, walk } from "../../program/model/index.ts";
import type { Extractor, FactSink } from "../extractor.ts";
import { alwaysExecuted } from "./always-executed.ts";

function fieldKey(expression: Expression): string | undefined {
  return "binding" in expression && expression.binding?.kind === "field" ? expression.binding.key : undefined;
}

function addGenerics({ typeReference, container }: FieldDeclaration, facts: FactSink): void {
  const parameters = container?.kind === "type" ? container.typeParameters : [];
  walk(typeReference, (use) => {
    if (use.kind !== "named-type") return;
    if (use.type?.kind === "variable") facts.add("type_variable_in_field", use, parameters.indexOf(use.type.parameter));
    for (const [position, argument] of (use.arguments ?? []).entries()) {
      facts.add("type_argument_in_field", use, position, argument);
    }
  });
}

function addDataGroups({ key, dataGroups }: FieldDeclaration, facts: FactSink): void {
  for (const { location, groups } of dataGroups ?? []) {
    for (const group of groups.flatMap((name) => fieldKey(name) ?? [])) {
      if (location) facts.add("mapped_into_data_group", location, group);
      else if (key !== undefined) facts.add("in_data_group", key, group);
    }
  }
}

const specificationFacts: Extractor = {
  relations: [
    "in_data_group",
    "mapped_into_data_group",
    "always_executed",
    "type_variable_in_field",
    "type_argument_in_field",
  ],
  scope: "specified",
  extract(unit, facts) {
    const mayHaveFrames = unit.language === "mojave" || unit.annotated;
    for (const module of unit.modules) {
      walk(module, (node) => {
        if (node.kind === "field") {
          addGenerics(node, facts);
          addDataGroups(node, facts);
        }
        if (node.kind !== "method" || !node.body || !mayHaveFrames) return;
        for (const action of alwaysExecuted(node.body)) facts.add("always_executed", action);
      });
    }
  },
};

export const specificationExtractors: Extractor[] = [specificationFacts];
