import type { Extractor } from "../extractor.ts";
import { addClassFacts } from "./classes.ts";

export const initializationExtractors: Extractor[] = [
  {
    relations: ["init_use", "init_call", "init_function_argument", "init_applies_parameter", "init_forwards_parameter"],
    scope: "java",
    extract(unit, facts) {
      for (const member of unit.modules[0]?.members ?? []) if (member.kind === "type") addClassFacts(member, facts);
    },
  },
];
