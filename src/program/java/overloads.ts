import { type ClassType, has, Modifier, type Type } from "../model/index.ts";
import type { Argument, PendingFunction } from "./arguments.ts";
import type { Method } from "./class-symbol.ts";
import { functionTypeOf, mayBeFunctional } from "./function-types.ts";
import { ancestorOf, memberType, siteOf } from "./hierarchy.ts";
import { isAccessible } from "./members.ts";
import { CONSTRUCTOR } from "./nodes.ts";
import type { Program } from "./program.ts";
import type { Scope } from "./scope.ts";
import { declaredMethods } from "./signatures.ts";
import { isConvertible, isSubtype, MAYBE, NO, type Verdict, YES } from "./subtyping.ts";
import { erasedKey, NULL, UNKNOWN, VOID } from "./types.ts";

/** A method as a member of the receiver. */
export interface Candidate {
  method: Method;
  site: ClassType | undefined;
  parameters: readonly Type[];
  /** The trailing arguments go into the variadic parameter. */
  spread: boolean;
  verdict: Verdict;
}

export function formalAt({ parameters, spread }: Candidate, index: number): Type {
  if (!spread || index < parameters.length - 1) return parameters[index] ?? UNKNOWN;
  const last = parameters.at(-1)!;
  return last.kind === "array" ? last.element : UNKNOWN;
}

export function takesCount({ declaration, parameters }: Method, count: number): boolean {
  return parameters.length === count || (declaration.variadic === true && count >= parameters.length - 1);
}

function candidateFor(method: Method, receiver: Type | undefined): Candidate {
  const site = has(method.declaration, Modifier.static) ? undefined : siteOf(receiver, method.owner);
  const parameters =
    site === undefined ? method.parameters : method.parameters.map((type) => memberType(type, method.owner, site));
  return { method, site, parameters, spread: false, verdict: NO };
}

const PHASES = ["strict", "loose", "variadic"] as const;
type Phase = (typeof PHASES)[number];

/**
 * The best overloads for a call (JLS 15.12.2): one, or several where a missing type leaves the choice open.
 * `isComplete` says that no overload can be missing, so that the only one with the right arity has to be meant.
 */
export function chooseOverloads(
  methods: readonly Method[],
  receiver: Type | undefined,
  values: readonly Argument[],
  isComplete: boolean,
  scope: Scope,
): Candidate[] {
  const { program } = scope.file;
  const candidates: Candidate[] = [];
  for (const method of methods) {
    if (takesCount(method, values.length) && isAccessible(method, scope))
      candidates.push(candidateFor(method, receiver));
  }
  const only = isComplete && candidates.length === 1 ? candidates[0] : undefined;
  if (only !== undefined && only.method.declaration.variadic !== true) return candidates;
  for (const phase of PHASES) {
    const applicable = candidates.filter((candidate) => isApplicable(program, candidate, values, phase));
    if (applicable.length > 0) return applicable.length === 1 ? applicable : mostSpecific(program, applicable, values);
  }
  return only === undefined ? [] : candidates;
}

function isApplicable(program: Program, candidate: Candidate, values: readonly Argument[], phase: Phase): boolean {
  candidate.spread = phase === "variadic" && candidate.method.declaration.variadic === true;
  if (!candidate.spread && (phase === "variadic" || candidate.parameters.length !== values.length)) return false;
  candidate.verdict = YES;
  for (let index = 0; index < values.length && candidate.verdict !== NO; index++) {
    const formal = formalAt(candidate, index);
    candidate.verdict = Math.min(candidate.verdict, fits(program, values[index]!, formal, candidate, phase));
  }
  return candidate.verdict !== NO;
}

function fits(program: Program, value: Argument, formal: Type, { method }: Candidate, phase: Phase): Verdict {
  const isInferred = formal.kind === "variable" && method.declaration.typeParameters.includes(formal.parameter);
  if (value.kind === "pending-function") {
    const type = functionTypeOf(program, formal);
    if (type !== undefined) return value.fits(type);
    return isInferred || mayBeFunctional(program, formal) ? MAYBE : NO;
  }
  const type = value.kind === "pending-call" ? value.provisional : value;
  // An argument of unknown type is more likely an element than the whole variadic array.
  if (type === UNKNOWN && phase !== "variadic" && method.declaration.variadic && formal.kind === "array") return NO;
  const verdict = phase === "strict" ? isSubtype(program, type, formal) : isConvertible(program, type, formal);
  const isRigid = formal.kind === "variable" && !isInferred && method.declaration.form !== "constructor";
  return isRigid && type.kind !== "variable" && type !== NULL ? Math.min(verdict, MAYBE) : verdict;
}

function mostSpecific(program: Program, applicable: Candidate[], values: readonly Argument[]): Candidate[] {
  const viable = applicable.filter((candidate) => !wantsValueOfVoid(program, candidate, values));
  const certain = viable.filter(({ verdict }) => verdict === YES);
  const pool = certain.length > 0 ? certain : viable;
  const beats = (first: Candidate, second: Candidate) => isAsSpecific(program, first, second, values);
  const best = pool.filter((first) => pool.every((second) => first === second || beats(first, second)));
  if (best.length === 0) return pool;
  // A more specific overload that may apply leaves the choice open, unless it is a library's: those do the same job.
  const rivals = viable.filter(
    (other) => other.verdict === MAYBE && !other.method.owner.isLibrary && !best.includes(other),
  );
  if (values.some((value) => value === UNKNOWN) && rivals.length > 0) return [...best, ...rivals];
  return [best.reduce((chosen, next) => (isPreferred(next.method, chosen.method) ? next : chosen))];
}

/** Among methods of one signature, as in an intersection: a concrete one, or the one furthest down. */
function isPreferred(method: Method, rival: Method): boolean {
  return method.owner !== rival.owner && ancestorOf(method.owner, rival.owner.key) !== undefined;
}

function wantsValueOfVoid(program: Program, candidate: Candidate, values: readonly Argument[]): boolean {
  return values.some((value, index) => {
    if (value.kind !== "pending-function") return false;
    const type = functionTypeOf(program, formalAt(candidate, index));
    return type !== undefined && type.result !== VOID && value.result(type) === VOID;
  });
}

/** JLS 15.12.2.5. */
function isAsSpecific(program: Program, first: Candidate, second: Candidate, values: readonly Argument[]): boolean {
  const count = first.spread
    ? Math.max(values.length, first.parameters.length, second.parameters.length)
    : values.length;
  for (let index = 0; index < count; index++) {
    const own = formalAt(first, index);
    const other = formalAt(second, index);
    if (isSubtype(program, own, other) === YES) continue;
    const value = values[index];
    if (value?.kind !== "pending-function" || !isBetterFunction(program, own, other, value)) return false;
  }
  return true;
}

function isBetterFunction(program: Program, first: Type, second: Type, value: PendingFunction): boolean {
  const own = functionTypeOf(program, first);
  const other = functionTypeOf(program, second);
  if (own === undefined || other === undefined || isSubtype(program, second, first) === YES) return false;
  if (other.result === VOID || own.result === VOID) return other.result === VOID;
  const isPrimitive = own.result.kind === "primitive";
  if (isPrimitive !== (other.result.kind === "primitive"))
    return isPrimitive === (value.result(own)?.kind === "primitive");
  const result = value.result(own) ?? UNKNOWN;
  if (isConvertible(program, result, own.result) === NO) return false;
  if (isConvertible(program, result, other.result) === NO) return true;
  return erasedKey(own.result) !== erasedKey(other.result) && isSubtype(program, own.result, other.result) === YES;
}

export function chooseConstructor(created: ClassType, values: readonly Argument[], scope: Scope): Candidate[] {
  const symbol = scope.file.program.symbolOf(created);
  if (symbol === undefined) return [];
  return chooseOverloads(declaredMethods(symbol, CONSTRUCTOR), created, values, !symbol.isLibrary, scope);
}
