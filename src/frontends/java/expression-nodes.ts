import type { Expression, Literal, Name, NamedTypeReference, New, Select, This } from "../../program/model/index.ts";

// The expressions that are built in more than one place, each in one shape.

export function nameNode(name: string, start: number, end: number): Name {
  return { kind: "name", start, end, name, type: undefined, binding: undefined };
}

export function selectNode(target: Expression, name: string, start: number, end: number): Select {
  return { kind: "select", start, end, target, name, type: undefined, binding: undefined };
}

export function thisNode(kind: This["kind"], start: number, end: number, qualifier?: NamedTypeReference): This {
  return { kind, start, end, qualifier, type: undefined };
}

export function literalNode(form: Literal["form"], text: string, start: number, end: number): Literal {
  return { kind: "literal", start, end, form, text, type: undefined };
}

export function newNode(typeReference: NamedTypeReference, values: Expression[], start: number, end: number): New {
  return { kind: "new", start, end, typeReference, arguments: values, type: undefined, callee: undefined };
}
