// The user's functions and axioms.

import type { Call, Expression, FunctionDeclaration, Member, Node, Span } from "../../program/model/index.ts";

import { isNamed, isReference, typeOf } from "../../program/mojave/types.ts";
import { nodesOf } from "../java/program/syntax.ts";
import {
  atMost,
  BOOL,
  type BoundVariable,
  bound,
  contains,
  equal,
  forall,
  integer,
  partsOf,
  type Term,
  TRUE,
} from "../language/index.ts";
import type { Context } from "./discipline.ts";
import { axiom, type LogicFunction, logicFunction } from "./logic/axioms.ts";
import { NULL, STORE, sortOf, UNIVERSE } from "./logic/values.ts";
import { fieldOf, isAbstract, type MemberOf, placeIn } from "./program/scope.ts";
import type { Proof } from "./proof.ts";

const functionCalledBy = (node: Node) =>
  node.kind === "call" && node.callee?.kind === "function" ? node.callee : undefined;

/** All that evaluating a formula may evaluate: its parts, the bodies of functions, and the def-clauses in scope. */
export function unfoldedNodes(formula: Expression | undefined, proof: Proof): Node[] {
  const formulas = new Set(formula ? [formula] : []);
  const nodes: Node[] = [];
  for (const each of formulas)
    for (const node of nodesOf([each])) {
      nodes.push(node);
      const [body, field] = [functionCalledBy(node)?.body, fieldOf(node)];
      if (body) formulas.add(body);
      if (!field || !isAbstract(field)) continue;
      for (const clause of proof.scope.all("represents"))
        if (fieldOf(clause.field) === field) formulas.add(clause.value);
    }
  return nodes;
}

/**
 * States a definition. One that recurs may have no solution, as a length has none on a ring, so it is no theorem but
 * one of the axioms that a result lists.
 */
export function define(
  about: LogicFunction,
  formula: Term,
  member: Member,
  name: string,
  recurs: boolean,
  proof: Proof,
): void {
  const place = placeIn("container" in member ? member.container! : proof.viewer, member);
  if (recurs) proof.premises.add({ formula, place, name: `the recursive definition of \`${name}\`` });
  else about.symbol.axioms.push(formula);
}

const takesStore = (callee: FunctionDeclaration) =>
  callee.parameters.some(({ typeReference }) => sortOf(typeReference.type) === STORE);

function readsState(node: Node): boolean {
  if (node.kind === "variable")
    return isReference(typeOf(node.typeReference)) || isNamed(node.typeReference.type, "Value");
  return (
    ["store", "store-read", "select", "index", "comprehension"].includes(node.kind) ||
    Boolean(functionCalledBy(node)?.reads.length)
  );
}

/** The arguments of the function's symbol. With a reads-clause, it gets those columns in place of the store. */
function operandsFor(
  callee: FunctionDeclaration,
  actuals: Term[],
  caller: Pick<Context, "store" | "universe">,
  proof: Proof,
): Term[] {
  const nodes = unfoldedNodes(callee.body, proof);
  const needsStore = !takesStore(callee) && (callee.body ? nodes.some(readsState) : callee.reads.length > 0);
  const needsUniverse = nodes.some((node) => node.kind === "builtin" && node.name === "\\universe");
  const operands = [...actuals, ...(needsStore ? [caller.store] : []), ...(needsUniverse ? [caller.universe] : [])];
  if (callee.body || callee.reads.length === 0) return operands;
  const columns = callee.reads.map((name) => proof.columns.field(fieldOf(name)!));
  return operands.flatMap((operand) => (operand.sort === STORE ? columns.map(({ of }) => of(operand)) : [operand]));
}

function declare(callee: FunctionDeclaration, proof: Proof): LogicFunction {
  proof.surroundings.conditions.relyOn(callee);
  const parameters = callee.parameters.map(({ name, typeReference }) => bound(name, sortOf(typeReference.type)));
  const implicit = { store: bound("store", STORE), universe: bound("universe", UNIVERSE) };
  const operands = operandsFor(callee, parameters, implicit, proof);
  const [sorts, result] = [operands.map(({ sort }) => sort), sortOf(callee.result.type)];
  const declared = logicFunction(callee.name, sorts, result);
  proof.functions.set(callee, declared);
  if (callee.body) {
    const store = parameters.find(({ sort }) => sort === STORE) ?? implicit.store;
    const context = proof.formulaContext(callee.container!, store, NULL, implicit.universe);
    for (const [index, parameter] of callee.parameters.entries()) context.variables.set(parameter, parameters[index]!);
    const application = declared(...operands);
    const equation = equal(application, proof.evaluate(callee.body, context, result));
    const variables = [...parameters, ...Object.values(implicit).filter((each) => operands.includes(each))];
    const recurs = unfoldedNodes(callee.body, proof).some((node) => functionCalledBy(node) === callee);
    define(declared, forall(variables, equation, [[application]]), callee, callee.name, recurs, proof);
  } else if (isNamed(callee.result.type, "Nat"))
    axiom(declared, sorts, (...values) => [atMost(integer(0), declared(...values)), [declared(...values)]]);
  for (const each of proof.scope.all("axiom")) if (functionsIn(each).includes(callee)) takeAxiom(each, proof);
  return declared;
}

export function applyFunction(call: Call, callee: FunctionDeclaration, context: Context, proof: Proof): Term {
  const actuals = call.arguments.map((argument, index) =>
    proof.evaluate(argument, context, sortOf(callee.parameters[index]!.typeReference.type)),
  );
  const declared = proof.functions.get(callee) ?? declare(callee, proof);
  const caller = { ...context, store: context.isCode ? proof.save(context.store) : context.store };
  return declared(...operandsFor(callee, actuals, caller, proof));
}

const functionsIn = ({ formula }: MemberOf<"axiom">) =>
  nodesOf([formula]).flatMap((node) => functionCalledBy(node) ?? []);

/** An axiom is instantiated where a proof meets the user's function, not wherever it meets a field or a path. */
function withPatterns(variables: BoundVariable[], body: Term, proof: Proof): Term {
  const symbols = [...proof.functions.values()].map(({ symbol }) => symbol);
  const isPlain = (term: Term): boolean =>
    term.kind === "bound"
      ? variables.includes(term)
      : term.kind === "application" && !symbols.includes(term.symbol) && term.operands.every(isPlain);
  const parts = new Set([body]);
  for (const part of parts) for (const next of partsOf(part)) parts.add(next);
  const patterns = [...parts]
    .filter((part) => part.kind === "application" && symbols.includes(part.symbol) && part.operands.every(isPlain))
    .filter((application) => variables.every((variable) => contains(application, (part) => part === variable)));
  return forall(
    variables,
    body,
    patterns.map((pattern) => [pattern]),
  );
}

/** An axiom holds in every store and universe. */
function takeAxiom(member: MemberOf<"axiom">, proof: Proof): void {
  if (proof.axioms.has(member)) return;
  proof.axioms.add(member);
  proof.surroundings.conditions.relyOn(member);
  const home = member.container!;
  const [store, universe] = [bound("store", STORE), bound("universe", UNIVERSE)];
  const body = proof.evaluate(member.formula, proof.formulaContext(home, store, NULL, universe), BOOL);
  const implicit = [store, universe].filter((each) => contains(body, (part) => part === each));
  const isUniversal = body.kind === "quantifier" && body.quantifier === "forall";
  const formula = isUniversal
    ? withPatterns([...implicit, ...body.variables], body.body, proof)
    : forall(implicit, body);
  const place = placeIn(home, member);
  proof.premises.add({ formula, place, name: proof.surroundings.judgements.places.text(place) });
}

/** Takes the axioms that speak of no function. The others enter a proof with the first function that they speak of. */
export function openPremises(at: Span, proof: Proof): void {
  for (const member of proof.scope.all("axiom")) if (functionsIn(member).length === 0) takeAxiom(member, proof);
  const message = "the axioms and recursive definitions that the proof uses contradict one another";
  proof.premises.onEach((_, earlier) => {
    if (earlier.length === 0) proof.rejectVacuity(TRUE, message, at, true);
  });
}
