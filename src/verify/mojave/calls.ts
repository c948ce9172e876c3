import { type Call, has, type MethodDeclaration, Modifier, type TypeDeclaration } from "../../program/model/index.ts";
import { dispatch, lineageOf } from "../../program/mojave/dispatch.ts";
import { isVirtual, resultTypeOf } from "../../program/mojave/overriding.ts";
import { PREDEFINED_OPERATORS } from "../../program/mojave/predefined.ts";
import { moduleOf } from "../../program/mojave/problems.ts";
import { classOf, classType, isNamed } from "../../program/mojave/types.ts";
import { equal, FALSE, implies, or, type Place, type Term, truth } from "../language/index.ts";
import { requireObject } from "./accesses.ts";
import { noteValue } from "./arithmetic.ts";
import { Contract, declarationsOf } from "./contracts.ts";
import type { Activation, Context } from "./discipline.ts";
import { universeOf } from "./logic/universes.ts";
import { NULL, sortOf, VALUE } from "./logic/values.ts";
import { requireUniverse } from "./objects.ts";
import { operate } from "./operators.ts";
import { holderOf, placeIn } from "./program/scope.ts";
import type { Proof } from "./proof.ts";

const isPredefined = (method: MethodDeclaration) => moduleOf(method.container!).unit!.library === true;

/** Whether a dynamically bound call runs this implementation. That is known for the classes in scope alone. */
function dispatchesTo(implementation: MethodDeclaration, receiver: Term, proof: Proof): Term {
  const classes = [holderOf(implementation), ...proof.scope.all("type")].filter(
    (type) =>
      type.form === "class" &&
      lineageOf(type).has(holderOf(implementation)) &&
      dispatch(implementation, type).implementation === implementation,
  );
  return or(...classes.map((type) => proof.classes.isExactly(receiver, classType(type))));
}

/** Replaces a call by the callee's contract, as `type` has it. `isBound` says that no override can run instead. */
export function invoke(
  start: Omit<Activation, "frames"> & { method: MethodDeclaration },
  type: TypeDeclaration | undefined,
  isBound: boolean,
  place: Place,
  proof: Proof,
): Term {
  const { method, self, actuals } = start;
  const contract = new Contract(declarationsOf(method, type), start, proof);
  contract.requirePrecondition(place);
  proof.discipline.call(contract.activation, place);
  const resultType = resultTypeOf(method);
  const result = proof.arbitrary("result", sortOf(resultType));
  const region = proof.discipline.liesIn(result, proof.surroundings.judgements.memberUniverse(method), start);
  proof.assume(proof.columns.isTyped(proof.store, result, resultType, region));
  noteValue(result, proof);
  const implementation = dispatch(method, type).implementation;
  const runs = (each: MethodDeclaration) =>
    isBound ? truth(each === implementation) : dispatchesTo(each, self, proof);
  contract.assumePostconditions(isNamed(resultType, "void") ? undefined : result, runs);
  if (isPredefined(method)) proof.assume(implies(runs(method), equal(result, equal(self, actuals[0]!))));
  return result;
}

export function evaluateMethodCall(call: Call, method: MethodDeclaration, context: Context, proof: Proof): Term {
  const isStatic = has(method, Modifier.static);
  const self = isStatic ? NULL : proof.evaluate(call.target!, context, VALUE);
  const operands = call.arguments.map((argument, index) =>
    proof.evaluate(argument, context, sortOf(method.parameters[index]!.typeReference.type)),
  );
  if (isStatic && isPredefined(method))
    return operate(PREDEFINED_OPERATORS[method.name]!, operands[0]!, operands[1] ?? FALSE, call, context, proof);
  if (!context.isCode) proof.giveUp("it calls a method inside a quantifier", context.home, call);
  if (!isStatic) requireObject(self, call.target!, context, proof);
  const staticUniverse = () =>
    call.targetType ? requireUniverse(call.targetType, call, context, proof) : context.universe;
  const start = {
    method,
    store: proof.save(proof.store),
    self: proof.save(self),
    universe: proof.save(isStatic ? staticUniverse() : universeOf(self)),
    actuals: operands.map((operand) => proof.save(operand)),
  };
  const isBound = !isVirtual(method) || call.target?.kind === "super";
  return invoke(start, isStatic ? undefined : classOf(call.target!.type), isBound, placeIn(context.home, call), proof);
}
