// Types, sorts and modifiers.

import {
  Modifier,
  type NamedTypeReference,
  type SortName,
  type TypeReference,
  type UniverseModifier,
  type VariableDeclaration,
} from "../../program/model/index.ts";
import { childOfType, childrenOf, type Lowering, part, type SyntaxNode } from "./lowering.ts";

const SORTS: readonly SortName[] = ["Bool", "Nat", "Int", "Value", "Store", "Location"];

export const ACCESS_MODES = ["public", "protected", "private"] as const;
export type Keyword = (typeof ACCESS_MODES)[number] | "static" | "native" | "abstract";

export function lowerTypeName(node: SyntaxNode, lowering: Lowering): NamedTypeReference {
  const parts = node.type === "identifier" ? [node] : childrenOf(node);
  return { kind: "named-type", ...lowering.span(node), name: parts.map((name) => name.text).join(".") };
}

export const universeModifiersOf = (node: SyntaxNode | undefined) =>
  node?.children.filter((child) => child.type === "universe_modifier") ?? [];

function lowerUniverse(node: SyntaxNode, lowering: Lowering, mayBeRep: boolean): UniverseModifier[] {
  const owner = node.field("owner");
  const universe = node.children[0]!.type === "rep" ? "rep" : "readonly";
  const modifier: UniverseModifier = { ...lowering.span(node), universe, written: "keyword" };
  if (universe === "rep" && owner === undefined) {
    if (!lowering.requireForm("paper", node, "`rep` without an owner", "write `rep<this>`")) return [modifier];
    if (mayBeRep) return [modifier];
    lowering.report(node, "source/syntax", "only a field or a module variable can be `rep`", "remove `rep`");
    return [];
  }
  if (!lowering.requireForm("book", node, universe === "rep" ? "`rep<…>`" : "`readonly`"))
    return universe === "rep" && mayBeRep ? [modifier] : [];
  return [owner?.type === "type_name" ? { ...modifier, owner: lowerTypeName(owner, lowering) } : modifier];
}

export function withUniverses<Reference extends TypeReference>(
  type: Reference,
  modifiers: readonly SyntaxNode[],
  lowering: Lowering,
  mayBeRep = false,
): Reference {
  const universes = modifiers.flatMap((modifier) => lowerUniverse(modifier, lowering, mayBeRep));
  return universes.length === 0 ? type : { ...type, start: Math.min(type.start, universes[0]!.start), universes };
}

export function lowerType(node: SyntaxNode, lowering: Lowering): TypeReference {
  const span = lowering.span(node);
  switch (node.type) {
    case "primitive_type":
      return { kind: "primitive-type", ...span, name: node.text as "int" | "boolean" | "void" };
    case "universe_type":
      return withUniverses(lowerType(part(node, "type"), lowering), universeModifiersOf(node), lowering);
    case "array_type":
      lowering.requireForm("paper", node, "an array");
      return { kind: "array-type", ...span, element: lowerType(part(node, "element"), lowering) };
    case "collection_sort": {
      const element = lowerSort(part(node, "element"), lowering);
      return { kind: "sort-type", ...span, name: part(node, "kind").text as SortName, element };
    }
    default:
      return lowerTypeName(node, lowering);
  }
}

/** A type in a specification, where the names of the sorts are taken. The paper has only the first three. */
export function lowerSort(node: SyntaxNode, lowering: Lowering): TypeReference {
  const sorts = lowering.form === "book" ? SORTS : SORTS.slice(0, 3);
  const name = node.type === "type_name" ? sorts.find((sort) => sort === node.text) : undefined;
  return name === undefined ? lowerType(node, lowering) : { kind: "sort-type", ...lowering.span(node), name };
}

export function lowerParameters(node: SyntaxNode, lowering: Lowering, lower: typeof lowerType): VariableDeclaration[] {
  return childrenOf(part(node, "parameters")).map((parameter) => ({
    kind: "variable",
    ...lowering.declaration(parameter),
    modifiers: 0,
    typeReference: lower(part(parameter, "type"), lowering),
  }));
}

/** The flags of the modifiers of `node`. `allowed` has "universe" where the declaration has a type to take them. */
export function lowerModifiers(
  node: SyntaxNode,
  lowering: Lowering,
  construct: string,
  allowed: readonly (Keyword | "universe")[],
): number {
  let flags = 0;
  for (const modifier of childOfType(node, "modifiers")?.children ?? []) {
    const keyword = modifier.type === "universe_modifier" ? "universe" : (modifier.type as Keyword);

    if (!allowed.includes(keyword)) {
      lowering.report(modifier, "source/syntax", `${construct} cannot be \`${modifier.text}\``, "remove the modifier");
    } else if (keyword === "universe") continue;
    else if (keyword !== "public" && !lowering.requireForm("book", modifier, `\`${keyword}\``)) continue;
    else if (flags & Modifier[keyword]) lowering.report(modifier, "source/syntax", `\`${keyword}\` is written twice`);
    else flags |= Modifier[keyword];
  }
  const restricted = Modifier.protected | Modifier.private;
  if (flags & Modifier.public && flags & restricted) {
    const help = "choose one of `public`, `protected`, `private protected` and `private`";
    lowering.report(childOfType(node, "modifiers")!, "source/syntax", `${construct} has two access modes`, help);
    flags &= ~restricted;
  }
  // The paper has no access modes.
  return lowering.form === "paper" ? flags | Modifier.public : flags;
}
