import type { MethodDeclaration, ModuleDeclaration, Span, TypeDeclaration } from "../../program/model/index.ts";
import { lineageOf, membersOf } from "../../program/mojave/dispatch.ts";
import { isVirtual, refinesInherited } from "../../program/mojave/overriding.ts";
import { nameSpan } from "../../program/mojave/problems.ts";
import { type CodeMath, type Translation, translateMethod } from "../translation.ts";
import { proveConsistency, proveModularity } from "./book/clauses.ts";
import { BookDiscipline } from "./book/discipline.ts";
import { evaluateExpression } from "./expressions.ts";
import { openPremises } from "./functions.ts";
import { cached } from "./logic/axioms.ts";
import { PaperDiscipline } from "./paper/discipline.ts";
import { BrokenConditions } from "./program/conditions.ts";
import { type Checked, Judgements } from "./program/judgements.ts";
import { type Container, fieldOf, holderOf, ModuleScope, membersIn, placeIn } from "./program/scope.ts";
import { Proof, type Surroundings } from "./proof.ts";
import { proveInitializer, proveMethod } from "./routines.ts";

export { MOJAVE_RELATIONS, underpinsMojaveProofs } from "./program/judgements.ts";

/** Something that has a proof of its own. */
interface Subject {
  viewer: Container;
  name: string;
  at: Span;
  extent: Span;
  isClause?: boolean;
  prove(proof: Proof): void;
}

/** The methods whose body a class inherits, although it adds to their specification or takes on an interface's. */
function respecifiedMethods(type: TypeDeclaration): MethodDeclaration[] {
  const superclass = type.form === "class" ? type.supertypes![0]?.declaration : undefined;
  if (superclass === undefined) return [];
  const hasOwnBody = (name: string) =>
    membersIn(type, "method").some((own) => own.name === name && !refinesInherited(own));
  const added = membersOf(type)
    .filter((member) => member.kind === "method")
    .filter((method) => isVirtual(method) && !lineageOf(superclass).has(holderOf(method)) && !hasOwnBody(method.name));
  return added.filter((method, index) => added.findIndex(({ name }) => name === method.name) === index);
}

function subjectsOf(viewer: Container, judgements: Judgements): Subject[] {
  const method = (declaration: MethodDeclaration): Subject => {
    const isOwn = declaration.container === viewer;
    const at = nameSpan(isOwn ? declaration : viewer);
    return {
      viewer,
      name: declaration.name,
      at,
      extent: isOwn ? declaration : at,
      prove: (proof) => proveMethod(declaration, at, proof),
    };
  };
  const clause = (name: string, extent: Span, at: Span, prove: Subject["prove"]) => ({
    viewer,
    name,
    at,
    extent,
    prove,
    isClause: true,
  });
  const subjects = [
    ...membersIn(viewer, "method")
      .filter(({ body }) => body)
      .map(method),
    ...(viewer.kind === "type" ? respecifiedMethods(viewer).map(method) : []),
    ...membersIn(viewer, "represents")
      .filter(({ field }) => fieldOf(field))
      .map((each) =>
        clause(`<def ${fieldOf(each.field)!.name}>`, each, each.field, (proof) => proveConsistency(each, proof)),
      ),
    ...membersIn(viewer, "depends")
      .filter((each) => judgements.isUndecided(each))
      .map((each) => clause(`<depends ${each.field.name}>`, each, each.field, (proof) => proveModularity(each, proof))),
  ];
  if (viewer.kind === "type") return subjects;
  const [initializer] = membersIn(viewer, "initializer");
  if (viewer.form === "paper" && (initializer || membersIn(viewer, "invariant").length > 0)) {
    const at = initializer
      ? { start: initializer.start, end: initializer.start + "initializer".length }
      : nameSpan(viewer);
    subjects.push({
      viewer,
      name: "<initializer>",
      at,
      extent: initializer ?? at,
      prove: (proof) => proveInitializer(viewer, proof),
    });
  }
  return [...subjects, ...membersIn(viewer, "type").flatMap((type) => subjectsOf(type, judgements))];
}

/** Translates each routine and each clause that needs a proof when it is asked for, from its module's scope alone. */
export function translateMojave(checked: Checked, math: CodeMath): (() => Translation)[] {
  const modules = checked.units.flatMap((unit) => (unit.language === "mojave" && !unit.library ? unit.modules : []));
  if (modules.length === 0) return [];
  const judgements = new Judgements(checked);
  const scopes = new Map<ModuleDeclaration, ModuleScope>();
  const scopeOf = (module: ModuleDeclaration) => cached(scopes, module, () => new ModuleScope(module));
  const conditions = new Map<ModuleDeclaration, BrokenConditions>();
  return modules.flatMap((module) =>
    subjectsOf(module, judgements).map(({ viewer, name, at, extent, isClause, prove }) => () => {
      const scope = scopeOf(module);
      const surroundings: Surroundings = {
        judgements,
        scope,
        scopeOf,
        conditions: cached(conditions, module, () => new BrokenConditions(scope, judgements.violations)),
        math,
        evaluate: evaluateExpression,
        discipline: (proof) =>
          module.form === "paper" ? new PaperDiscipline(proof) : new BookDiscipline(proof, !isClause),
      };
      const translation = translateMethod(`${viewer.name}.${name}`, placeIn(viewer, at), () => {
        surroundings.conditions.relyOnScope();
        const proof = new Proof(surroundings, viewer);
        openPremises(at, proof);
        prove(proof);
        return proof.procedure();
      });
      return { ...translation, extent: { start: extent.start, end: extent.end } };
    }),
  );
}
