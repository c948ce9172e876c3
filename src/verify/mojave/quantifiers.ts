import type { Quantifier, VariableDeclaration } from "../../program/model/index.ts";
import { isNamed, isReference, typeOf } from "../../program/mojave/types.ts";
import { someNode } from "../java/program/syntax.ts";
import { and, atMost, BOOL, type BoundVariable, bound, INT, integer, or, type Term, TRUE } from "../language/index.ts";
import type { Context } from "./discipline.ts";
import { locationCases } from "./locations.ts";
import { forSome, whenever } from "./logic/elimination.ts";
import { LOCATION, sortOf, VALUE } from "./logic/values.ts";
import type { Proof } from "./proof.ts";

/** One way to bind some variables. Together, the instances cover all their values. */
export interface Instance {
  values: Map<object, Term>;
  variables: BoundVariable[];
  domain: Term;
}

const MOST_INSTANCES = 2000;

/** A variable of a class ranges over its existing objects. In the paper's form, so does one with no type. */
function domainOf(variable: VariableDeclaration, value: Term, context: Context, proof: Proof): Term {
  const type = typeOf(variable.typeReference);
  if (isNamed(type, "Nat")) return atMost(integer(0), value);
  if (isReference(type)) return and(proof.columns.isAlive(context.store, value), proof.classes.isInstance(value, type));
  return proof.isPaper && isNamed(type, "Value") ? proof.columns.isAlive(context.store, value) : TRUE;
}

export function instancesOf(
  declarations: readonly VariableDeclaration[],
  context: Context,
  proof: Proof,
  isConcrete: (variable: VariableDeclaration) => boolean = () => false,
): Instance[] {
  let instances: Instance[] = [{ values: new Map(), variables: [], domain: TRUE }];
  for (const declaration of declarations) {
    const sort = sortOf(declaration.typeReference.type);
    const [value, number] = [bound(declaration.name, sort === LOCATION ? VALUE : sort), bound("field", INT)];
    const cases =
      sort === LOCATION
        ? locationCases(value, number, isConcrete(declaration), proof)
        : [{ value, domain: domainOf(declaration, value, context, proof) }];
    if (instances.length * cases.length > MOST_INSTANCES)
      proof.giveUp("a formula quantifies over too many locations at once", context.home, declaration);
    instances = instances.flatMap((instance) =>
      cases.map((each) => ({
        values: new Map(instance.values).set(declaration, each.value),
        variables: [...instance.variables, value, number],
        domain: and(instance.domain, each.domain),
      })),
    );
  }
  return instances;
}

export function extended(context: Context, values: ReadonlyMap<object, Term>): Context {
  return { ...context, isCode: false, variables: new Map([...context.variables, ...values]) };
}

export function evaluateQuantifier(node: Quantifier, context: Context, proof: Proof): Term {
  const variables = [...node.variables];
  let { body } = node;
  for (; body.kind === "quantifier" && body.quantifier === node.quantifier; body = body.body)
    variables.push(...body.variables);
  // The store holds the concrete locations, so a variable whose content is read ranges over those.
  const isRead = (variable: VariableDeclaration) =>
    someNode(
      body,
      (part) => part.kind === "store-read" && part.location.kind === "name" && part.location.binding === variable,
    );
  const cases = instancesOf(variables, context, proof, isRead).map(({ values, variables, domain }) => {
    const formula = proof.evaluate(body, extended(context, values), BOOL);
    if (node.quantifier === "exists") return forSome(variables, and(domain, formula));
    const isImplication = formula.kind === "operation" && formula.operator === "=>";
    const [premise, conclusion] = isImplication ? formula.operands : [TRUE, formula];
    return whenever(variables, and(domain, premise!), conclusion!);
  });
  return node.quantifier === "exists" ? or(...cases) : and(...cases);
}
