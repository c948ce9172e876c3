// Code and formulas share one expression language, and so one translation.

import type { Assignment, Expression, Increment, Name, StoreRead } from "../../program/model/index.ts";
import { classType, isNamed } from "../../program/mojave/types.ts";
import { equal, integer, or, type Term, truth, type Variable } from "../language/index.ts";
import { readAccess, readTarget, targetOf, writeTarget } from "./accesses.ts";
import { fitted } from "./arithmetic.ts";
import { evaluateBuiltin } from "./builtins.ts";
import { evaluateMethodCall } from "./calls.ts";
import type { Context } from "./discipline.ts";
import { applyFunction } from "./functions.ts";
import { comprehensionOf, locationOf, readLocation } from "./locations.ts";
import { listOf, setOf } from "./logic/collections.ts";
import { STATES } from "./logic/owners.ts";
import { boxed, coerce, LOCATION, NULL, STORE, sortOf } from "./logic/values.ts";
import { create, testType } from "./objects.ts";
import { evaluateBinary, evaluateConditional, evaluateUnary, operate } from "./operators.ts";
import { fieldOf } from "./program/scope.ts";
import type { Proof } from "./proof.ts";
import { evaluateQuantifier } from "./quantifiers.ts";

/** In code, a value must not change with what is assigned later in the same expression. */
const kept = (term: Term, context: Context, proof: Proof) => (context.isCode ? proof.save(term) : term);

/** The context for a formula inside an assertion. */
function frozen(context: Context, proof: Proof): Context {
  if (!context.isCode) return context;
  const variables = new Map([...context.variables].map(([name, value]) => [name, proof.save(value)]));
  const result = context.result && proof.save(context.result);
  return { ...context, isCode: false, store: proof.save(context.store), variables, result };
}

function evaluateName(node: Name, context: Context, proof: Proof): Term {
  const { binding } = node;
  if (binding?.kind === "module") return proof.moduleAsOwner(binding);
  if (binding?.kind === "type") return proof.classes.constantOf(classType(binding));
  if (binding?.kind === "predefined") return STATES[binding.name as keyof typeof STATES];
  const value = binding && context.variables.get(binding);
  return value ? kept(value, context, proof) : proof.giveUp(`\`${node.name}\` has no value here`, context.home, node);
}

function update(node: Assignment | Increment, context: Context, proof: Proof): Term {
  const { target } = node;
  const access = target.kind === "select" || target.kind === "index" ? target : undefined;
  const location = access && targetOf(access, context, proof);
  const operator = node.kind === "increment" ? (node.operator === "++" ? "+" : "-") : node.operator;
  const before =
    operator &&
    (location ? readTarget(location, access, context, proof, context.store) : proof.evaluate(target, context));
  const operand = node.kind === "increment" ? integer(1) : proof.evaluate(node.value, context);
  const value = proof.save(operator ? operate(operator, before!, operand, node, context, proof) : operand);
  if (location) writeTarget(location, value, access, context, proof);
  else
    proof.assign((target.kind === "name" ? context.variables.get(target.binding!) : context.result) as Variable, value);
  return value;
}

function readStore({ store, location }: StoreRead, context: Context, proof: Proof): Term {
  const state = store ? proof.evaluate(store, context, STORE) : context.store;
  if (location.kind === "select" || location.kind === "index") return readAccess(location, context, proof, state);
  return kept(readLocation(proof.evaluate(location, context, LOCATION), state, proof), context, proof);
}

export function evaluateExpression(node: Expression, context: Context, proof: Proof): Term {
  switch (node.kind) {
    case "literal":
      if (node.form === "int") return fitted(integer(BigInt(node.text)), node, context, proof);
      return node.form === "null" ? NULL : truth(node.text === "true");
    case "name":
      return evaluateName(node, context, proof);
    case "this":
    case "super":
      return context.self;
    case "result":
      return context.result
        ? kept(context.result, context, proof)
        : proof.giveUp("it has no result here", context.home, node);
    case "select":
    case "index": {
      const isLocation = isNamed(node.type, "Location") && !isNamed(fieldOf(node)?.typeReference.type, "Location");
      return isLocation ? locationOf(node, context, proof) : readAccess(node, context, proof);
    }
    case "assignment":
    case "increment":
      return context.isCode ? update(node, context, proof) : proof.giveUp("a formula assigns", context.home, node);
    case "call":
      if (node.callee === undefined) break;
      return node.callee.kind === "function"
        ? applyFunction(node, node.callee, context, proof)
        : evaluateMethodCall(node, node.callee, context, proof);
    case "new":
    case "new-array":
      return create(node, context, proof);
    case "unary":
      return evaluateUnary(node, context, proof);
    case "binary":
      return evaluateBinary(node, context, proof);
    case "conditional":
      return evaluateConditional(node, context, proof);
    case "cast":
    case "instanceof":
      return testType(node, context, proof);
    case "old": {
      const { store, variables } = context.entry!;
      return proof.evaluate(node.operand, {
        ...context,
        store,
        variables: new Map([...context.variables, ...variables]),
      });
    }
    case "quantifier":
      return evaluateQuantifier(node, frozen(context, proof), proof);
    case "comprehension":
      return comprehensionOf(node, frozen(context, proof), proof);
    case "builtin":
      return evaluateBuiltin(node, context, proof);
    case "store":
      return kept(context.store, context, proof);
    case "store-read":
      return coerce(readStore(node, context, proof), sortOf(node.type));
    case "list-literal":
      return listOf(node.elements.map((element) => proof.evaluate(element, context)));
    case "set-literal": {
      const elements = node.elements.map((element) => boxed(proof.evaluate(element, context)));
      return setOf((value) => or(...elements.map((element) => equal(value, element))));
    }
  }
  return proof.giveUp("a part of it does not parse or resolve", context.home, node);
}
