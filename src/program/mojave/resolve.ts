import type { MojaveUnit, SourceUnit } from "../model/index.ts";
import { resolveExpression } from "./expressions.ts";
import { Hierarchy } from "./hierarchy.ts";
import { resolveMember } from "./members.ts";
import { Overriding } from "./overriding.ts";
import { predefinedUnit } from "./predefined.ts";
import { Reporter } from "./problems.ts";
import { Scope } from "./scope.ts";
import { resolveSignatures } from "./signatures.ts";
import { type Container, Symbols } from "./symbols.ts";

/**
 * Resolves the names and plain types of the Mojave units in place, and adds to each the context conditions that it
 * breaks. Returns the library unit that declares `Object`, `Interface` and `Operator`.
 */
export function resolveMojave(units: readonly MojaveUnit[]): SourceUnit {
  const predefined = predefinedUnit();
  const all = [predefined, ...units.filter((unit) => unit.language === "mojave")];
  const symbols = new Symbols(all, new Reporter(all));
  const hierarchy = new Hierarchy(symbols);
  for (const module of symbols.modules) resolveSignatures(module, symbols);
  for (const type of hierarchy.types) new Overriding(type, symbols, hierarchy).check();
  const containers: Container[] = [...symbols.modules, ...hierarchy.types];
  for (const container of containers)
    for (const member of container.members) {
      const method = member.kind === "method" ? member : undefined;
      resolveMember(member, new Scope(symbols, hierarchy, resolveExpression, container, method));
    }
  for (const unit of all) unit.problems.sort((first, second) => first.start - second.start);
  return predefined;
}
