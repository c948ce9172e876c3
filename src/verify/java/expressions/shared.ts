import type {
  Call,
  Conditional,
  Expression,
  FieldDeclaration,
  MethodDeclaration,
  Name,
  Select,
  Span,
  Type,
  TypeDeclaration,
} from "../../../program/model/index.ts";
import { and, implies, ite, not } from "../../language/index.ts";
import type { Target } from "../contracts/functions.ts";
import { libraryConstant } from "../library/constants.ts";
import type { Value } from "../logic/sorts.ts";
import { contextOf, declaringClassOf, lengthOf, nonNull, outerOf, ownerOf } from "../logic/theory.ts";
import { declaredOwned, isAllocated, owned, wellTyped } from "../objects.ts";
import { analysedAncestors, classOf, isInner } from "../program/hierarchy.ts";
import { isStatic, isThis } from "../program/syntax.ts";
import {
  classType,
  INT,
  isInteger,
  isReference,
  OBJECT,
  primitiveName,
  promoted,
  TYPE,
  unboxedType,
} from "../program/types.ts";
import { type Evaluator, giveUp, notModelled, quoted } from "../proof.ts";
import { convert, dereference, evaluateCast, refine } from "./conversions.ts";
import { readElement, readField, requireIndex } from "./fields.ts";
import { evaluateLiteral } from "./literals.ts";
import { evaluateBinary, evaluateCondition, evaluateUnary } from "./operators.ts";
import { evaluateInstanceOf } from "./patterns.ts";

/** The expressions that mean the same in code and in specifications. */

/** `this`, or the nearest enclosing instance that is a `wanted`. */
export function implicitReceiver(evaluator: Evaluator, wanted: TypeDeclaration | undefined, at: Span): Value {
  const { proof, scope } = evaluator;
  let [term, type] = [scope.self ?? notModelled(evaluator, at), scope.type];
  while (wanted && type !== wanted) {
    if (!isInner(type)) giveUp(evaluator, "the enclosing instance of a local or anonymous class is not modelled", at);
    const [inner, outer] = [type, classOf(type)];
    proof.know(`outer ${inner.key}`, [scope.state.get(proof.store.clock), term], (_, object) => {
      const value = { term: outerOf(proof.types.constant(classType(inner)), object), type: classType(outer) };
      // The outer object is a peer, unless it may have created the inner one as its `rep`.
      const universe = proof.program.createdAsRep.has(inner.key!) ? "readonly" : "peer";
      const owner = owned(proof, value, universe, { type: inner, context: contextOf(object) });
      const exists = and(isAllocated(proof, object, scope.state), proof.types.instanceOf(object, classType(inner)));
      return {
        about: value.term,
        fact: implies(exists, and(nonNull(value.term), wellTyped(proof, value, scope.state), owner)),
      };
    });
    [term, type] = [outerOf(proof.types.constant(classType(inner)), term), outer];
  }
  return { term, type: classType(type) };
}

/** The class that a name stands for, with a missing library's too. */
export function namedClass(expression: Expression | undefined): string | undefined {
  const binding = expression?.kind === "name" || expression?.kind === "select" ? expression.binding : undefined;
  return binding?.kind === "type" || binding?.kind === "missing-type" ? binding.key : undefined;
}

/** The object whose field a name or selection means, not yet known to be non-null; none for a static field. */
export function holderOf(evaluator: Evaluator, access: Name | Select, field: FieldDeclaration): Value | undefined {
  if (access.kind === "name")
    return isStatic(field) ? undefined : implicitReceiver(evaluator, access.enclosing, access);
  if (namedClass(access.target)) return undefined;
  const value = isThis(access.target)
    ? implicitReceiver(evaluator, undefined, access)
    : evaluator.evaluate(access.target);
  return isStatic(field) ? undefined : value;
}

const isGeneric = (type: Type): boolean =>
  type.kind === "variable" || (type.kind === "array" && isGeneric(type.element));

/** Adds what only the place of use tells: the type argument's class and universe, and an element's universe. */
export function atUse(evaluator: Evaluator, value: Value, expression: Expression): Value {
  if (!isGeneric(value.type) && expression.kind !== "index") return value;
  const { proof, scope } = evaluator;
  const known = expression.type && expression.type.kind !== "unknown" && isGeneric(value.type);
  const result = known ? { term: value.term, type: expression.type! } : value;
  if (known) refine(evaluator, value.term, result.type);
  evaluator.suppose(declaredOwned(proof, result, proof.program.checked.universeOf(expression), scope));
  return result;
}

function evaluateAccess(evaluator: Evaluator, access: Name | Select): Value {
  const { binding, name } = access;
  if (binding?.kind === "variable") {
    return (
      evaluator.scope.variables.get(binding) ??
      giveUp(evaluator, `the captured variable \`${name}\` is not modelled`, access)
    );
  }
  if (binding?.kind === "field") {
    const holder = holderOf(evaluator, access, binding);
    if (holder && access.kind === "select") dereference(evaluator, holder, access.target);
    return atUse(evaluator, readField(evaluator, binding, holder, access), access);
  }
  const owner = access.kind === "select" ? namedClass(access.target) : undefined;
  if (owner) return libraryConstant(owner, name) ?? notModelled(evaluator, access);
  if (!["length", "owner", "declClass"].includes(name))
    giveUp(evaluator, `${quoted(evaluator, access)} cannot be resolved`, access);
  const target = access.kind === "select" ? access.target : undefined;
  const object = target ? evaluator.evaluate(target) : implicitReceiver(evaluator, undefined, access);
  dereference(evaluator, object, target ?? access);
  if (name === "length")
    return object.type.kind === "array" ? { term: lengthOf(object.term), type: INT } : notModelled(evaluator, access);
  evaluator.proof.needOwnership();
  return name === "owner"
    ? { term: ownerOf(object.term), type: OBJECT }
    : { term: declaringClassOf(object.term), type: TYPE };
}

/** The type of a conditional or a switch expression whose arms have these types (JLS 15.25). */
export function commonType(arms: readonly (Type | undefined)[], resolved: Type | undefined): Type | undefined {
  const primitives = arms.map((type) => (type && isReference(type) ? unboxedType(type) : type));
  const unboxes =
    arms.some((type) => type && !isReference(type)) ||
    new Set(primitives.map((type) => type && primitiveName(type))).size > 1;
  if (!unboxes || primitives.includes(undefined))
    return resolved && isReference(resolved) && resolved.kind !== "unknown" ? resolved : undefined;
  if (new Set(primitives.map((type) => primitiveName(type!))).size === 1) return primitives[0];
  if (primitives.some((type) => primitiveName(type!) === "boolean")) return OBJECT;
  const widest = promoted(...(primitives as Type[]));
  return primitiveName(widest) === "int" && resolved && isInteger(resolved) ? resolved : widest;
}

function evaluateConditional(evaluator: Evaluator, conditional: Conditional): Value {
  const arms = [conditional.whenTrue, conditional.whenFalse];
  const condition = evaluator.keep(evaluateCondition(evaluator, conditional.condition), arms);
  const guards = [condition, not(condition)];
  const values = arms.map((arm, index) => evaluator.under(guards[index]!, () => evaluator.evaluate(arm)));
  const types = values.map(({ type }) => type);
  const type =
    commonType(types, conditional.type) ?? types.find(({ kind }) => kind !== "null" && kind !== "primitive") ?? OBJECT;
  const [first, second] = values.map((value, index) =>
    evaluator.under(guards[index]!, () => convert(evaluator, value, type, arms[index]!).term),
  );
  return { term: ite(condition, first!, second!), type };
}

/** Evaluates the receiver and the arguments of a call, the receiver not yet known to be non-null. */
export function evaluateOperands(evaluator: Evaluator, call: Call, callee?: MethodDeclaration): Omit<Target, "method"> {
  const explicit = call.target && !namedClass(call.target) ? [call.target] : [];
  const values = evaluator.evaluateAll([...explicit, ...call.arguments]);
  const written = explicit.length > 0 ? values.shift() : undefined;
  if (callee ? isStatic(callee) : !written) return { arguments: values };
  return { receiver: written ?? implicitReceiver(evaluator, call.enclosing, call), arguments: values };
}

/** Nothing for an expression that only code, or only a specification, can hold. */
export function evaluateShared(evaluator: Evaluator, expression: Expression): Value | undefined {
  switch (expression.kind) {
    case "literal":
      return evaluateLiteral(evaluator, expression);
    case "name":
    case "select":
      return evaluateAccess(evaluator, expression);
    case "this":
    case "super": {
      const named = expression.qualifier?.type?.kind === "class" ? expression.qualifier.type.declaration : undefined;
      const isOwn = named && analysedAncestors(evaluator.scope.type).includes(named) && expression.kind === "super";
      return implicitReceiver(evaluator, isOwn ? undefined : named, expression);
    }
    case "index": {
      const [array, index] = evaluator.evaluateAll([expression.array, expression.index]);
      const position = convert(evaluator, index!, INT, expression.index).term;
      requireIndex(evaluator, array!, position, expression);
      return atUse(evaluator, readElement(evaluator, array!, position, expression), expression);
    }
    case "unary":
      return evaluateUnary(evaluator, expression);
    case "binary":
      return evaluateBinary(evaluator, expression);
    case "conditional":
      return evaluateConditional(evaluator, expression);
    case "cast":
      return evaluateCast(evaluator, expression);
    case "instanceof":
      return evaluateInstanceOf(evaluator, expression);
    default:
      return undefined;
  }
}
