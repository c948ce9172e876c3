import {
  type Member,
  type Node,
  type SourceUnit,
  type Type,
  type TypeDeclaration,
  walk,
} from "../program/model/index.ts";

/**
 * How much of a unit the extractors of the scope `specified` see. A Java file needs its `code` where it is annotated
 * or uses an annotated class, and its `signatures` where such a file uses it. So one annotated file in a large
 * program costs next to nothing.
 */
export type Detail = "code" | "signatures" | "none";

type Visit = (declaration: TypeDeclaration) => void;

function classesIn(type: Type | undefined, visit: Visit): void {
  if (type?.kind === "class") {
    if (type.declaration) visit(type.declaration);
    for (const argument of type.arguments) classesIn(argument, visit);
  } else if (type?.kind === "array") classesIn(type.element, visit);
  else if (type?.kind === "wildcard") classesIn(type.bound, visit);
  else if (type?.kind === "intersection") for (const member of type.members) classesIn(member, visit);
}

function memberUsedBy(node: Node): Member | undefined {
  switch (node.kind) {
    case "name":
    case "select":
      return node.binding?.kind === "field" ? node.binding : undefined;
    case "call":
    case "new":
    case "constructor-call":
    case "method-reference":
      return node.callee;
    case "lambda":
      return node.implemented;
    default:
      return undefined;
  }
}

/** The paths of the files that declare the classes which a resolved unit declares or uses, and their supertypes. */
export function filesUsedBy(unit: SourceUnit): Set<string> {
  const classes = new Set<TypeDeclaration>();
  const add: Visit = (declaration) => void classes.add(declaration);
  for (const module of unit.modules) {
    walk(module, (node) => {
      if (node.kind === "type") add(node);
      else if (node.kind !== "annotation" && node.kind !== "import") classesIn((node as { type?: Type }).type, add);
      const member = memberUsedBy(node);
      if (member && "container" in member && member.container?.kind === "type") add(member.container);
    });
  }
  const paths = new Set<string>();
  for (const { module, supertypes = [] } of classes) {
    if (module?.unit) paths.add(module.unit.path);
    for (const { declaration } of supertypes) if (declaration) add(declaration);
  }
  return paths;
}

function withoutCode(members: Member[]): Member[] {
  return members.flatMap((member): Member[] => {
    if (member.kind === "type") return [{ ...member, members: withoutCode(member.members) }];
    if (member.kind === "method") return [{ ...member, body: undefined }];
    return member.kind === "field" ? [{ ...member, initializer: undefined }] : [];
  });
}

/** A view of the unit that shares its types and parameters, and so their node numbers. */
export function signaturesOf(unit: SourceUnit): SourceUnit {
  return { ...unit, modules: unit.modules.map((module) => ({ ...module, members: withoutCode(module.members) })) };
}
