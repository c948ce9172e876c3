import type { Extractor } from "../extractor.ts";
import { Flows } from "./flows.ts";
import { visitClass } from "./members.ts";
import { Shapes } from "./shapes.ts";
import { addSignaturePositions } from "./signatures.ts";
import { Slots } from "./slots.ts";
import { Walker } from "./walker.ts";

const slotFacts: Extractor = {
  relations: [
    "slot",
    "slot_type",
    "mojave_slot",
    "this_slot",
    "written_slot",
    "signature_slot",
    "signature_position",
    "adapted_slot",
    "adapted_for",
    "expression_slot",
    "variable_slot",
    "flow_site",
    "slot_flow",
    "slot_write",
    "slot_call",
    "code_action",
    "deferred_action",
  ],
  scope: "specified",
  includesLibraries: true,
  extract(unit, facts) {
    const ownSignatures = addSignaturePositions(unit, facts);
    if (unit.library) return;
    const slots = new Slots(facts, unit.language === "mojave");
    const shapes = new Shapes(slots, ownSignatures);
    const walker = new Walker(slots, shapes, new Flows(slots, shapes));
    for (const module of unit.modules) {
      if (module.form === "paper") continue;
      for (const member of module.members) if (member.kind === "type") visitClass(walker, member);
    }
  },
};

export const universeExtractors: Extractor[] = [slotFacts];
