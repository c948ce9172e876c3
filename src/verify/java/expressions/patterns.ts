import { typeKey } from "../../../facts/keys.ts";
import type { InstanceOf, Pattern, RecordPattern, TypeReference } from "../../../program/model/index.ts";
import { and, type Term, TRUE } from "../../language/index.ts";
import { declarationOf } from "../contracts/invariants.ts";
import { FAULTS } from "../faults.ts";
import type { Value } from "../logic/sorts.ts";
import { nonNull } from "../logic/theory.ts";
import { isNonNullField } from "../program/nullness.ts";
import { accessedField, fieldsOf, isStatic, methodsOf } from "../program/syntax.ts";
import { BOOLEAN, isReference } from "../program/types.ts";
import { type Evaluator, notModelled } from "../proof.ts";
import { hasUniverse, refine } from "./conversions.ts";
import { readField } from "./fields.ts";

function componentsMatch(evaluator: Evaluator, record: Value, pattern: RecordPattern, fits: Term): Term {
  const declaration = declarationOf(record.type) ?? notModelled(evaluator, pattern);
  const fields = fieldsOf(declaration).filter((field) => !isStatic(field));
  if (fields.some((field) => !methodsOf(declaration).some((method) => accessedField(method) === field)))
    notModelled(evaluator, pattern);
  return pattern.components.reduce((before, component, index) => {
    const matched = evaluator.under(and(nonNull(record.term), fits, before), () => {
      const value = readField(evaluator, fields[index] ?? notModelled(evaluator, component), record, component);
      const type = component.typeReference.type ?? value.type;
      const isTotal =
        component.kind === "variable" && (!isReference(value.type) || typeKey(type) === typeKey(value.type));
      if (!isTotal) {
        // Null matches a pattern of a supertype, and no other; only a field that is not null spares that distinction.
        if (!isNonNullField(fields[index]!)) notModelled(evaluator, component);
        return matches(evaluator, value, component);
      }
      if (typeKey(type) !== typeKey(value.type)) notModelled(evaluator, component);
      evaluator.bind(component, value);
      return TRUE;
    });
    return and(before, matched);
  }, TRUE);
}

/** Whether the value, if it is not null, matches. Binds the pattern's variable. */
export function matches(evaluator: Evaluator, value: Value, pattern: Pattern | TypeReference): Term {
  const written = "typeReference" in pattern ? pattern.typeReference : pattern;
  const { type } = written;
  if (!type || type.kind === "unknown" || !isReference(type) || !isReference(value.type))
    return notModelled(evaluator, pattern);
  const fits = evaluator.proof.types.instanceOf(value.term, type);
  const narrowed = evaluator.under(fits, () => refine(evaluator, value.term, type));
  if (pattern.kind === "variable") evaluator.bind(pattern, narrowed);
  if (pattern.kind === "record-pattern") return and(fits, componentsMatch(evaluator, narrowed, pattern, fits));
  const placed = hasUniverse(evaluator, narrowed, written);
  if (!evaluator.runs) return and(fits, placed);
  // The JVM tests the class alone, so in code a modifier is a cast that follows the test.
  evaluator.under(and(nonNull(value.term), fits), () => evaluator.require(placed, FAULTS.ownerCast, pattern));
  return fits;
}

export function evaluateInstanceOf(evaluator: Evaluator, test: InstanceOf): Value {
  const value = evaluator.evaluate(test.operand);
  return {
    term: and(nonNull(value.term), matches(evaluator, value, test.pattern ?? test.typeReference!)),
    type: BOOLEAN,
  };
}
