import type { Node as SyntaxNode } from "web-tree-sitter";
import type { NamedTypeReference, PrimitiveTypeReference, TypeReference } from "../../program/model/index.ts";
import { childrenOf, childrenOfType, type Lowering, NotUnderstood, part } from "./lowering.ts";
import { addUniverses, type ModifierWord, modifierWord } from "./modifiers.ts";

/** KeY's `\seq`, `\set` and `\map` are missing here, and stand as classes that cannot be found. */
const SPECIFICATION_TYPES = new Map<string, PrimitiveTypeReference["name"]>([
  ["\\bigint", "bigint"],
  ["\\real", "real"],
  ["\\TYPE", "TYPE"],
  ["\\locset", "locset"],
  ["\\datagroup", "locset"],
]);

export function modifiersOf(lowering: Lowering, node: SyntaxNode): ModifierWord[] {
  return childrenOfType(node, "modifier").map((word) => modifierWord(word.text, lowering.span(word)));
}

/** `dimensions` are brackets that stand elsewhere, as in `int a[]` and `new int[n]`. */
export function lowerType(lowering: Lowering, node: SyntaxNode, dimensions = 0): TypeReference {
  lowering.enter();
  const span = lowering.span(node);
  if (node.type === "modified_type") {
    const type = lowerType(lowering, part(node, "type"), dimensions);
    addUniverses(type, modifiersOf(lowering, node));
    return lowering.leave(type);
  }
  if (dimensions === 0) return lowering.leave(lowerPlainType(lowering, node));
  return lowering.leave({ kind: "array-type", ...span, element: lowerType(lowering, node, dimensions - 1) });
}

function lowerPlainType(lowering: Lowering, node: SyntaxNode): TypeReference {
  const span = lowering.span(node);
  switch (node.type) {
    case "primitive_type":
      return { kind: "primitive-type", ...span, name: node.text as PrimitiveTypeReference["name"] };
    case "specification_type": {
      const name = SPECIFICATION_TYPES.get(node.text);
      return name ? { kind: "primitive-type", ...span, name } : { kind: "named-type", ...span, name: node.text };
    }
    case "array_type":
      return { kind: "array-type", ...span, element: lowerType(lowering, part(node, "element")) };
    case "wildcard": {
      const bound = node.childForFieldName("bound");
      if (bound === null) return { kind: "wildcard-type", ...span };
      const direction = part(node, "direction").text as "extends" | "super";
      return { kind: "wildcard-type", ...span, direction, bound: lowerType(lowering, bound) };
    }
    default: {
      const [name, typeArguments] = node.type === "named_type" ? childrenOf(node) : [node];
      const type = nameAsType(lowering, name!);
      if (typeArguments) type.arguments = childrenOf(typeArguments).map((argument) => lowerType(lowering, argument));
      return type.name === "var" ? { kind: "inferred-type", ...span } : { ...type, ...span };
    }
  }
}

/** A dotted name, also one that was parsed as an expression, as in `a.B.class` and `Outer.this`. */
export function nameAsType(lowering: Lowering, node: SyntaxNode): NamedTypeReference {
  const name = node.text.replace(/\s/g, "");
  if (/[()["']/.test(name)) throw new NotUnderstood("the name of a class must stand here", lowering.span(node));
  return { kind: "named-type", ...lowering.span(node), name };
}
