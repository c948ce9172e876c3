import type { Quantifier } from "../../../program/model/index.ts";
import {
  and,
  atMost,
  type BoundVariable,
  bound,
  conjunctsOf,
  contains,
  equal,
  forall,
  INT as INTEGER,
  implies,
  integer,
  ite,
  less,
  minus,
  plus,
  substitute,
  type Term,
  TRUE,
  times,
  within,
} from "../../language/index.ts";
import { FAULTS } from "../faults.ts";
import type { Value } from "../logic/sorts.ts";
import { termFunction } from "../logic/theory.ts";
import { BIGINT, isInteger } from "../program/types.ts";
import { type Evaluator, giveUp, notModelled } from "../proof.ts";

const ONE = integer(1);

/** Splits a range into `low <= variable < high` and the rest. */
function intervalOf(range: Term, variable: Term): { low?: Term; high?: Term; filter: Term } {
  const interval: ReturnType<typeof intervalOf> = { filter: TRUE };
  for (const conjunct of conjunctsOf(range)) {
    const operator = conjunct.kind === "operation" ? conjunct.operator : undefined;
    const [left, right] =
      conjunct.kind === "operation" && (operator === "<" || operator === "<=") ? conjunct.operands : [];
    const isBound = (term: Term | undefined): term is Term =>
      term !== undefined && !contains(term, (part) => part === variable);
    if (right === variable && isBound(left) && !interval.low) interval.low = operator === "<" ? plus(left, ONE) : left;
    else if (left === variable && isBound(right) && !interval.high)
      interval.high = operator === "<" ? right : plus(right, ONE);
    else interval.filter = and(interval.filter, conjunct);
  }
  return interval;
}

/** Stand-ins that give equal bodies equal shapes, whatever their variables are called. */
const POSITION = bound("position", INTEGER);

/**
 * `\sum`, `\product`, `\num_of`, `\min` and `\max` over an interval. Each is a function of the bounds and of the parts
 * of its body that do not vary, so that a loop invariant and a postcondition with the same body share that function.
 */
export function aggregate(evaluator: Evaluator, written: Quantifier, values: Value[], range: Term, body: Value): Value {
  const { proof } = evaluator;
  const kind = written.quantifier;
  const variable = values[0]!.term as BoundVariable;
  const { low, high, filter } = intervalOf(range, variable);
  const extreme = kind === "min" || kind === "max";
  if (values.length > 1 || !low || !high || (extreme && filter !== TRUE)) {
    return giveUp(evaluator, `\`\\${kind}\` is modelled only for one variable between two bounds`, written);
  }
  if (kind !== "num_of" && !isInteger(body.type)) return notModelled(evaluator, written);
  const neutral = integer(kind === "product" ? 1 : 0);
  const item = kind === "num_of" ? ite(and(filter, body.term), ONE, neutral) : ite(filter, body.term, neutral);

  const inner = new Set<Term>([variable]);
  contains(item, (part) => part.kind === "quantifier" && part.variables.some((each) => !inner.add(each)));
  const fixed: Term[] = [];
  const holes: Term[] = [];
  const template = substitute(item, (part) => {
    if (part === variable) return POSITION;
    if (part.kind === "literal" || contains(part, (each) => inner.has(each))) return undefined;
    const known = fixed.findIndex((each) => proof.shapeOf(each) === proof.shapeOf(part));
    if (known >= 0) return holes[known];
    const sort = part.sort.kind === "int" ? INTEGER : part.sort;
    fixed.push(part);
    holes.push(proof.once(`hole ${holes.length} ${JSON.stringify(sort)}`, () => bound("fixed", sort)));
    return holes.at(-1);
  });
  const sorts = [INTEGER, INTEGER, ...holes.map(({ sort }) => sort)];
  const total = proof.once(`${kind} ${proof.shapeOf(template)}`, () => termFunction(kind, sorts, INTEGER));

  proof.know(total, [low, high, ...fixed], (from, to, ...parts) => {
    const itemAt = (index: Term) =>
      substitute(template, (part) => (part === POSITION ? index : parts[holes.indexOf(part)]));
    const about = total(from, to, ...parts);
    if (extreme) {
      const witness = termFunction("witness", sorts, INTEGER)(from, to, ...parts);
      const index = bound("index", INTEGER);
      const bounded = kind === "max" ? atMost(itemAt(index), about) : atMost(about, itemAt(index));
      const attained = and(within(from, witness, to), equal(about, itemAt(witness)));
      return {
        about,
        fact: implies(less(from, to), and(attained, forall([index], implies(within(from, index, to), bounded)))),
      };
    }
    const combine = kind === "product" ? times : plus;
    const [last, second] = [minus(to, ONE), plus(from, ONE)];
    const steps = and(
      equal(about, combine(total(from, last, ...parts), itemAt(last))),
      equal(about, combine(itemAt(from), total(second, to, ...parts))),
      implies(equal(from, last), equal(about, itemAt(from))),
      kind === "num_of" ? and(atMost(neutral, about), atMost(about, minus(to, from))) : TRUE,
    );
    return { about, fact: ite(less(from, to), steps, equal(about, neutral)) };
  });
  if (extreme) evaluator.require(less(low, high), FAULTS.emptyRange, written);
  return { term: total(low, high, ...fixed), type: BIGINT };
}
