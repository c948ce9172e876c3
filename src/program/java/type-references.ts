import type { Annotation, ClassType, NamedTypeReference, Type, TypeParameter, TypeReference } from "../model/index.ts";
import { ANNOTATION_MEANINGS } from "./modifier-annotations.ts";
import type { Scope } from "./scope.ts";
import { arrayOf, firstBound, primitive, UNKNOWN, wildcard, withArguments } from "./types.ts";

/** The class or type variable that a simple name means (JLS 6.5.5.1). */
export function findType(name: string, from: Scope): Type | undefined {
  for (let scope: Scope | undefined = from; scope !== undefined; scope = scope.owner?.outer) {
    const local = scope.localType(name);
    if (local?.kind === "type-parameter") return { kind: "variable", parameter: local };
    const symbol = local === undefined ? scope.owner?.memberClass(name) : from.file.program.symbolFor(local);
    if (symbol !== undefined) return symbol.rawType;
  }
  return from.file.findClass(name);
}

/** A class that is found nowhere is in the file's own package, unless it could be imported or inherited. */
export function missingClassNamed(name: string, scope: Scope): ClassType {
  const { file } = scope;
  const isElsewhere = file.packageName === "" || file.hasOpenImports() || mayInheritUnseenClasses(scope);
  return file.program.missingClass(isElsewhere ? name : `${file.packageName}.${name}`);
}

function mayInheritUnseenClasses({ owner }: Scope): boolean {
  if (owner === undefined) return false;
  const inherits = owner.supertypeReferences.length > 0 || owner.anonymousSupertype !== undefined;
  return inherits || mayInheritUnseenClasses(owner.outer);
}

/** What a reference names, without its type arguments. */
export function resolveTypeName({ name, outer }: NamedTypeReference, scope: Scope): Type {
  const { file } = scope;
  if (outer === undefined && !name.includes(".")) {
    // JML's own types, such as `\seq`, are no classes.
    return findType(name, scope) ?? (name === "" || name[0] === "\\" ? UNKNOWN : missingClassNamed(name, scope));
  }
  const segments = name.split(".");
  let type = outer === undefined ? findType(segments[0]!, scope) : resolveTypeName(outer, scope);
  if (type === undefined && /^\p{Lu}/u.test(name) && !file.program.hasPackage(segments[0]!)) {
    type = missingClassNamed(segments[0]!, scope);
  }
  if (type === undefined) return file.qualifiedClass(name) ?? file.program.missingClass(name);
  for (const segment of outer === undefined ? segments.slice(1) : segments) {
    type = type.kind === "class" ? file.nestedClass(type, segment) : UNKNOWN;
  }
  return type;
}

/** Fills the reference and its parts. `var` stays unknown until its variable gives it a type. */
export function resolveType(reference: TypeReference, scope: Scope): Type {
  const type = typeOf(reference, scope);
  reference.type = type;
  resolveTypeAnnotations(reference, scope);
  return type;
}

export function resolveTypeAnnotations(reference: TypeReference, scope: Scope): void {
  if (reference.kind === "sort-type" || reference.annotations === undefined) return;
  applyAnnotations(reference.annotations, undefined, reference, scope);
  resolveAnnotationValues(reference.annotations, scope);
}

function typeOf(reference: TypeReference, scope: Scope): Type {
  switch (reference.kind) {
    case "named-type":
      if (reference.outer !== undefined) resolveType(reference.outer, scope);
      return withWrittenArguments(resolveTypeName(reference, scope), reference, scope);
    case "primitive-type":
      return primitive(reference.name);
    case "array-type":
      return arrayOf(resolveType(reference.element, scope));
    case "wildcard-type":
      return wildcard(reference.bound && resolveType(reference.bound, scope), reference.direction);
    case "union-type":
    case "intersection-type":
      // The catch clause narrows a union to the common supertype of its members.
      return { kind: "intersection", members: reference.members.map((member) => resolveType(member, scope)) };
    default:
      return UNKNOWN;
  }
}

export function withWrittenArguments(type: Type, reference: NamedTypeReference, scope: Scope): Type {
  if (reference.arguments === undefined || reference.arguments.length === 0) return type;
  const values = reference.arguments.map((argument) => resolveType(argument, scope));
  return type.kind === "class" ? withArguments(type, values) : type;
}

/** `scope` already has the parameters. A bound that leads back to its own parameter becomes unknown. */
export function resolveTypeParameters(parameters: TypeParameter[], ownerKey: string, scope: Scope): void {
  for (const parameter of parameters) {
    parameter.key = `${ownerKey}<${parameter.name}>`;
    if (parameter.annotations !== undefined) {
      applyAnnotations(parameter.annotations, undefined, undefined, scope);
      resolveAnnotationValues(parameter.annotations, scope);
    }
    parameter.bounds.forEach((bound, index) => {
      const { kind } = resolveType(bound, scope);
      // Only a class, or one type variable alone, can be a bound.
      if (kind !== "class" && (kind !== "variable" || index > 0)) bound.type = UNKNOWN;
    });
    for (let bound = firstBound(parameter); bound?.kind === "variable"; bound = firstBound(bound.parameter)) {
      if (bound.parameter === parameter) parameter.bounds[0]!.type = UNKNOWN;
    }
  }
}

/**
 * Resolves the annotations' types, and turns those that stand for modifiers into flags of the declaration and
 * universes of the type. On an array type that is its innermost element type (JLS 9.7.4).
 */
export function applyAnnotations(
  annotations: Annotation[],
  declaration: { modifiers: number } | undefined,
  reference: TypeReference | undefined,
  scope: Scope,
): void {
  let target = reference;
  while (declaration !== undefined && target?.kind === "array-type") target = target.element;
  for (const { type: name, start, end } of annotations) {
    const type = resolveType(name, scope);
    if (type.kind !== "class") continue;
    const dot = type.key.lastIndexOf(".");
    const meaning = ANNOTATION_MEANINGS.get(type.key.slice(dot + 1).replace(/~\d+$/, ""));
    if (meaning === undefined || !scope.file.program.known.annotationPackages.has(type.key.slice(0, Math.max(dot, 0))))
      continue;
    scope.file.unit.annotated = true;
    if (typeof meaning === "number") {
      if (declaration !== undefined) declaration.modifiers |= meaning;
    } else if (
      target !== undefined &&
      !target.universes?.some((other) => other.start === start && other.universe === meaning)
    ) {
      target.universes = [...(target.universes ?? []), { start, end, universe: meaning, written: "annotation" }];
    }
  }
}

export function resolveAnnotationValues(annotations: Annotation[] | undefined, scope: Scope): void {
  if (annotations === undefined) return;
  for (const { values } of annotations) {
    for (const value of values) {
      if (value.kind !== "annotation") scope.file.program.passes.expression(value, scope);
      else {
        resolveType(value.type, scope);
        resolveAnnotationValues([value], scope);
      }
    }
  }
}
