import {
  type SourceUnit,
  type Span,
  type TypeDeclaration,
  type TypeReference,
  walk,
} from "../../program/model/index.ts";
import type { FactSink } from "../extractor.ts";

/** A type in a signature, named in a way that other files can repeat. */
export interface SignatureType {
  member: string;
  position: string;
  reference: TypeReference;
}

export function writtenParts(reference: TypeReference): TypeReference[] {
  if (reference.kind === "array-type") return [reference.element];
  if (reference.kind === "wildcard-type") return reference.bound ? [reference.bound] : [];
  return reference.kind === "named-type" ? (reference.arguments ?? []) : [];
}

export function partPosition(position: string, index: number): string {
  return `${position}.${index}`;
}

export function isMarked(reference: TypeReference): boolean {
  return (reference.universes?.length ?? 0) > 0;
}

export function hasMark(reference: TypeReference): boolean {
  return isMarked(reference) || writtenParts(reference).some(hasMark);
}

function listed(member: string | undefined, label: string, references: TypeReference[]): SignatureType[] {
  if (member === undefined) return [];
  return references.map((reference, index) => ({ member, position: `${label} ${index}`, reference }));
}

export function supertypesOf({ key, superclass, interfaces }: TypeDeclaration): SignatureType[] {
  return listed(key, "supertype", superclass ? [superclass, ...interfaces] : interfaces);
}

export function boundsOf(parameter: { key?: string; bounds: TypeReference[] }): SignatureType[] {
  return listed(parameter.key, "bound", parameter.bounds);
}

export function parametersOf(method: { key?: string; parameters: { typeReference: TypeReference }[] }) {
  const references = method.parameters.map(({ typeReference }) => typeReference);
  return listed(method.key, "parameter", references);
}

/** The type of a field, or the result of a method. */
export function valueTypeOf(key: string | undefined, reference: TypeReference | undefined): SignatureType | undefined {
  return listed(key, "value", reference ? [reference] : [])[0];
}

export function nameOf({ nameStart, name }: { nameStart: number; name: string }): Span {
  return { start: nameStart, end: nameStart + name.length };
}

/** Names the types in the signatures of a unit, and returns what a message shows for each. */
export function addSignaturePositions(unit: SourceUnit, facts: FactSink): Map<TypeReference, Span> {
  const shown = new Map<TypeReference, Span>();
  const addTree = ({ member, position, reference }: SignatureType, named: boolean): void => {
    shown.set(reference, reference);
    if (named) facts.add("signature_position", member, position, reference);
    for (const [index, part] of writtenParts(reference).entries()) {
      addTree({ member, position: partPosition(position, index), reference: part }, named);
    }
  };
  const add = (...types: (SignatureType | undefined)[]): void => {
    for (const type of types) if (type) addTree(type, unit.language === "mojave" || hasMark(type.reference));
  };
  for (const module of unit.modules) {
    walk(module, (node) => {
      if (node.kind === "type") add(...supertypesOf(node));
      else if (node.kind === "type-parameter") add(...boundsOf(node));
      else if (node.kind === "field") add(valueTypeOf(node.key, node.typeReference));
      else if (node.kind === "method") add(valueTypeOf(node.key, node.result), ...parametersOf(node));
      if (node.kind === "field" || node.kind === "variable") shown.set(node.typeReference, nameOf(node));
      else if (node.kind === "method" && node.result) shown.set(node.result, nameOf(node));
    });
  }
  return shown;
}
