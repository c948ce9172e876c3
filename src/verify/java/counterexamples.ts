import type { Type } from "../../program/model/index.ts";
import {
  and,
  atMost,
  integer,
  type Observation,
  type Value as Shown,
  select,
  type Term,
  TRUE,
  within,
} from "../language/index.ts";
import { inRangeOf } from "./logic/sorts.ts";
import { textLength, textOf, unitAt } from "./logic/texts.ts";
import { isNull, lengthOf, ordinalOf } from "./logic/theory.ts";
import { fieldsOf } from "./program/syntax.ts";
import { isEnum, isFloating, isInteger, isReference, isString, primitiveName } from "./program/types.ts";
import type { Proof, Sighting } from "./proof.ts";

/** How many elements of an array or string are shown, and how many parts of an expression. */
const ELEMENTS = 4;
const SIGHTINGS = 8;

const isSmall = (term: Term): Term => within(integer(-99), term, integer(100));
const isLetter = (term: Term): Term => within(integer(0x61), term, integer(0x7b));

function spell(value: Shown | undefined, type: Type): string | undefined {
  if (value === undefined || typeof value === "string") return undefined;
  if (typeof value !== "bigint") return Object.is(value, -0) ? "-0.0" : `${value}`;
  if (primitiveName(type) !== "char" || !inRangeOf(value, type)) return `${value}`;
  const printable = value >= 32n && value < 127n && !"'\\`".includes(String.fromCharCode(Number(value)));
  return printable ? `'${String.fromCharCode(Number(value))}'` : `'\\u${value.toString(16).padStart(4, "0")}'`;
}

/** What is shown of an object that is not null. */
function shapeOf({ term, type }: Sighting): { terms: Term[]; spell(values: readonly Shown[]): string | undefined } {
  if (type.kind === "array") return { terms: [lengthOf(term)], spell: ([length]) => `.length = ${length}` };
  if (isString(type)) return { terms: [textLength(textOf(term))], spell: ([length]) => `.length() = ${length}` };
  if (type.kind !== "class" || !isEnum(type)) return { terms: [], spell: () => undefined };
  const names = fieldsOf(type.declaration!).flatMap((field) => (field.enumConstant ? field.name : []));
  return { terms: [ordinalOf(term)], spell: ([ordinal]) => names[Number(ordinal)]?.replace(/^/, " = ") };
}

export function observe(sighting: Sighting): Observation {
  const { term, type, text } = sighting;
  if (!isReference(type)) {
    const wishes = isInteger(type) && primitiveName(type) !== "char" ? [TRUE, isSmall(term)] : [];
    return { terms: [term], wishes, describe: ([value]) => spell(value, type)?.replace(/^/, () => `${text} = `) };
  }
  const shape = shapeOf(sighting);
  return {
    terms: [isNull(term), ...shape.terms],
    describe: ([absent, ...values]) => (absent ? `${text} = null` : shape.spell(values)?.replace(/^/, () => text)),
  };
}

export function observeAll(sightings: readonly Sighting[]): Observation[] {
  return [...new Map(sightings.map((each) => [each.text, each])).values()].slice(-SIGHTINGS).map(observe);
}

/** Shows a short array or string whole, as the method received it. */
function observeContents(proof: Proof, argument: Sighting): Observation | undefined {
  const { term, type, text } = argument;
  const positions = Array.from({ length: ELEMENTS }, (_, index) => integer(index));
  const element = type.kind === "array" ? type.element : undefined;
  const shown = element && (isInteger(element) || isFloating(element) || primitiveName(element) === "boolean");
  if (!shown && !isString(type)) return undefined;
  const contents =
    element && proof.entry.get(proof.store.elements(element, proof.sortOf(element, proof.type)).variable);
  const plain = observe(argument);
  const items = positions.map((index) =>
    contents ? select(select(contents, term), index) : unitAt(textOf(term), index),
  );
  return {
    terms: [...plain.terms, ...items],
    wishes: [
      atMost(plain.terms[1]!, integer(ELEMENTS)),
      and(
        ...items.map((item) =>
          !element || primitiveName(element) === "char" ? isLetter(item) : isInteger(element) ? isSmall(item) : TRUE,
        ),
      ),
    ],
    describe([absent, length, ...values]) {
      if (absent || Number(length) > ELEMENTS) return plain.describe([absent!, length!]);
      const itemType = element ?? ({ kind: "primitive", name: "char" } as const);
      // The solver leaves an element that the method never reads unconstrained, and then any value will do.
      const legal = values.map((value) => (typeof value === "bigint" && !inRangeOf(value, itemType) ? 0n : value));
      const spelled = legal.slice(0, Number(length)).map((value) => spell(value, itemType) ?? "?");
      if (element) return `${text} = {${spelled.join(", ")}}`;
      return `${text} = "${spelled.map((unit) => unit.slice(1, -1).replace('"', '\\"')).join("")}"`;
    },
  };
}

function observeAliases(references: readonly Sighting[]): Observation {
  return {
    terms: references.flatMap(({ term }) => [term, isNull(term)]),
    describe(values) {
      const pairs = references.flatMap(({ text }, index) => {
        const first = values.indexOf(values[2 * index]!) / 2;
        return first < index && !values[2 * index + 1] ? `${references[first]!.text} == ${text}` : [];
      });
      return pairs.join(", ") || undefined;
    },
  };
}

/** The arguments that lead to a failure, and which of them are one object. */
export function observeArguments(proof: Proof, parameters: readonly Sighting[]): Observation[] {
  const objects = parameters.filter(({ type }) => isReference(type) && !isString(type) && !isEnum(type));
  const self = proof.self ? [{ text: "this", term: proof.self, type: { kind: "null" } as const }] : [];
  return [
    ...parameters.map((parameter) => observeContents(proof, parameter) ?? observe(parameter)),
    observeAliases([...self, ...objects]),
  ].map((observation) => ({ ...observation, onEntry: true }));
}
