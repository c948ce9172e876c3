import { className } from "../../findings/names.ts";
import { has, type MethodDeclaration, Modifier, type TypeDeclaration } from "../../program/model/index.ts";
import { type CodeMath, type Translation, translateMethod, UnsupportedError } from "../translation.ts";
import { needsInitializerProof } from "./construction.ts";
import { nameSpan } from "./contracts/cases.ts";
import { readSpecification } from "./expressions/specification.ts";
import { translate } from "./method.ts";
import type { CheckedJava } from "./program/checked.ts";
import { BrokenConditions, pathOf } from "./program/conditions.ts";
import { analysedAncestors, classOf, overriddenChain } from "./program/hierarchy.ts";
import { isNonNullField } from "./program/nullness.ts";
import { JavaProgram } from "./program/program.ts";
import { fieldsOf, initializersOf, isStatic, methodsOf } from "./program/syntax.ts";
import { NeedsOwnership, Proof, type Surroundings } from "./proof.ts";

/** A default constructor needs a proof only where it runs code or must establish something. */
function isWorthProving(method: MethodDeclaration): boolean {
  const type = classOf(method);
  if (!has(method, Modifier.implicit)) return method.body !== undefined || Boolean(method.specification?.length);
  if (method.form !== "constructor") return overriddenChain(method).length > 1;
  const ancestors = analysedAncestors(type);
  return (
    initializersOf(type, false).length > 0 ||
    (type.form !== "record" &&
      fieldsOf(type).some((field) => !isStatic(field) && !has(field, Modifier.model) && isNonNullField(field))) ||
    ancestors.some(({ members }) =>
      members.some(({ kind }) => kind === "invariant" || kind === "initially" || kind === "skipped"),
    ) ||
    ancestors
      .slice(1)
      .flatMap(methodsOf)
      .some((each) => each.form === "constructor" && !has(each, Modifier.implicit))
  );
}

const hasContract = (method: MethodDeclaration): boolean =>
  overriddenChain(method).some(
    (each) =>
      each.specification?.length ||
      has(each, Modifier.pure | Modifier.nullable) ||
      each.parameters.some((parameter) => has(parameter, Modifier.nullable)),
  );

/** Interface methods that the class implements with an inherited method, which was proved without their contracts. */
function implementedByInheritance(type: TypeDeclaration): MethodDeclaration[] {
  const superclass = type.form === "class" ? type.supertypes?.[0]?.declaration : undefined;
  const inherited = superclass ? analysedAncestors(superclass) : [];
  const added = analysedAncestors(type).filter((each) => each !== type && !inherited.includes(each));
  const isLike = (left: MethodDeclaration) => (right: MethodDeclaration) =>
    left.name === right.name && left.parameters.length === right.parameters.length;
  return added
    .flatMap(methodsOf)
    .filter((method) => !isStatic(method) && !methodsOf(type).some((own) => overriddenChain(own).includes(method)))
    .filter((method) =>
      inherited
        .flatMap(methodsOf)
        .some((each) => each.body && isLike(method)(each) && [method, each].some(hasContract)),
    );
}

function translateMember(
  surroundings: Surroundings,
  type: TypeDeclaration,
  method: MethodDeclaration | undefined,
): Translation {
  const simpleName = method?.form === "method" ? method.name : type.name;
  const name = `${className(type.key!)}.${method ? simpleName : "<clinit>"}`;
  const place = { path: pathOf(type), ...nameSpan({ name: simpleName, nameStart: (method ?? type).nameStart }) };
  const attempt = (ownership: boolean) =>
    translate(new Proof(surroundings, type, method, method !== undefined && !isStatic(method), ownership));
  const translation = translateMethod(name, place, () => {
    const [broken] = analysedAncestors(type).flatMap((each) =>
      each
        .module!.unit!.problems.filter(({ rule }) => rule === "source/syntax")
        .map((problem) => ({ ...problem, path: pathOf(each) })),
    );
    if (broken) throw new UnsupportedError({ reason: "a part of its class does not parse", place: broken });
    try {
      return attempt(false);
    } catch (error) {
      if (error instanceof NeedsOwnership) return attempt(true);
      throw error;
    }
  });
  const { start, end } = method ?? type;
  return { ...translation, extent: { start, end } };
}

/** Translates each method when it is asked for, so that only a few procedures are held at a time. */
export function translateJava(checked: CheckedJava, math: CodeMath): (() => Translation)[] {
  const program = new JavaProgram(checked);
  const surroundings = { program, conditions: new BrokenConditions(program), math, read: readSpecification };
  return program.types.flatMap((type) => [
    ...(needsInitializerProof(type) ? [() => translateMember(surroundings, type, undefined)] : []),
    ...methodsOf(type)
      .filter(isWorthProving)
      .map((method) => () => translateMember(surroundings, type, method)),
    ...implementedByInheritance(type).map((method) => () => {
      const place = { path: pathOf(type), ...nameSpan(type) };
      const reason = `it is inherited from a class that does not know the contract in \`${classOf(method).name}\``;
      const help = "override it, with a body that calls `super`";
      return { name: `${className(type.key!)}.${method.name}`, place, unsupported: { reason, place, help } };
    }),
  ]);
}
