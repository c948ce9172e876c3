import type { Binary, Span } from "../program/model/index.ts";
import { isSubtype, isWithin } from "./classes.ts";
import { attempt, type Context, evaluate, fail, Undecided } from "./machine.ts";
import { areEqual, includes, isKind, type Snapshot, type Value } from "./values.ts";

/** Integers are unbounded, as in `verify`. This limit only keeps a run from exhausting the memory in a few steps. */
const MOST_BITS = 65_536n;
const TOO_LARGE = 1n << MOST_BITS;

function calculate(operator: string, left: bigint, right: bigint, at: Span, context: Context): bigint {
  if ((operator === "/" || operator === "%") && right === 0n) fail(context, "division", at, "division by zero");
  // As in Java, a shift uses the low five bits of its distance, and `>>>` sees 32 bits.
  const distance = right & 31n;
  switch (operator) {
    case "+":
      return left + right;
    case "-":
      return left - right;
    case "*":
      return left * right;
    case "/":
      return left / right;
    case "%":
      return left % right;
    case "<<":
      return left << distance;
    case ">>":
      return left >> distance;
    case ">>>":
      return distance === 0n ? left : BigInt.asUintN(32, left) >> distance;
    case "&":
      return left & right;
    case "|":
      return left | right;
    default:
      return left ^ right;
  }
}

function isAtMost(left: Value, right: Value): boolean {
  if (isKind(left, "universe") && isKind(right, "universe")) return isWithin(left, right);
  if (isKind(left, "dynamic-type") && isKind(right, "dynamic-type")) return isSubtype(left.type, right.type);
  return (left as bigint) <= (right as bigint);
}

function areSameStore(first: Snapshot, second: Snapshot, { machine: { heap } }: Context): boolean {
  const changed = [...first.overwritten, ...second.overwritten].flatMap(([holder, values]) =>
    [...values.keys()].flatMap((slot) =>
      typeof slot === "string" ? [] : [{ kind: "location", holder, slot } as const],
    ),
  );
  return (
    first.objects === second.objects &&
    changed.every((location) => areEqual(heap.read(location, first), heap.read(location, second)))
  );
}

/** Applies an operator that needs both its operands. */
export function operate(operator: Binary["operator"], left: Value, right: Value, at: Span, context: Context): Value {
  if (operator === "==" || operator === "!=" || operator === "<==>") {
    const equal =
      isKind(left, "store") && isKind(right, "store") ? areSameStore(left, right, context) : areEqual(left, right);
    return equal === (operator !== "!=");
  }
  if (operator === "<=" || operator === ">") return isAtMost(left, right) === (operator === "<=");
  if (operator === ">=" || operator === "<") return isAtMost(right, left) === (operator === ">=");
  if (isKind(right, "list", "set")) {
    if (operator === "in" || !isKind(left, "list", "set")) return includes(right.elements, left);
    context.machine.spend(left.elements.length + right.elements.length);
    return { kind: right.kind, elements: [...left.elements, ...right.elements] };
  }
  if (typeof left === "boolean")
    return operator === "&" ? left && right : operator === "|" ? left || right : left !== right;
  const result = calculate(operator, left as bigint, right as bigint, at, context);
  if (result >= TOO_LARGE || result <= -TOO_LARGE)
    fail(context, "limit", at, `an integer has grown past ${MOST_BITS.toLocaleString("en")} bits`);
  return result;
}

export function evaluateBinary(node: Binary, context: Context): Value {
  const { operator } = node;
  if (operator !== "&&" && operator !== "||" && operator !== "==>")
    return operate(operator, evaluate(node.left, context), evaluate(node.right, context), node, context);
  // One operand can decide, even where the other has no value.
  const [decidingLeft, decided] = [operator === "||", operator !== "&&"];
  const left = attempt(() => evaluate(node.left, context));
  if (left === decidingLeft) return decided;
  const right = evaluate(node.right, left instanceof Undecided ? { ...context, isFormula: true } : context);
  if (left instanceof Undecided && right !== decided) throw left;
  return right;
}
