import { has, Modifier, type ModuleDeclaration, type Type, type TypeDeclaration } from "../program/model/index.ts";

/** The value of a `Type` column: the type with its arguments erased. */
export function typeKey(type: Type | undefined): string {
  switch (type?.kind) {
    case "class":
      return type.key;
    case "primitive":
    case "sort":
      return type.name;
    case "array":
      return `${typeKey(type.element)}[]`;
    case "variable":
      return boundKey(type);
    case "wildcard":
      return type.direction === "extends" ? typeKey(type.bound) : "java.lang.Object";
    case "intersection":
      return typeKey(type.members[0]);
    case "null":
      return "null";
    default:
      return "?";
  }
}

/** Longer chains of bounds are cyclic, which no compiler accepts. */
const LONGEST_BOUND_CHAIN = 64;

function boundKey(variable: Type): string {
  let bound: Type | undefined = variable;
  for (let step = 0; bound?.kind === "variable"; step++) {
    if (step === LONGEST_BOUND_CHAIN || bound.parameter.bounds.length === 0) return "java.lang.Object";
    bound = bound.parameter.bounds[0]!.type;
  }
  return typeKey(bound);
}

/** The `Method` that stands for the code of a field's initializer or an initializer block. */
export function initializerKey(container: TypeDeclaration | ModuleDeclaration, member: { modifiers: number }): string {
  return `${container.key}#${has(member, Modifier.static) ? "<clinit>" : "<instance>"}`;
}

const MODIFIER_WORDS = Object.entries(Modifier).map(
  ([name, flag]) => [name.replace(/[A-Z]/g, (capital) => `_${capital.toLowerCase()}`), flag] as const,
);
const wordsByFlags = new Map<number, string[]>();

/** The modifiers as they are written, such as `spec_public`. */
export function modifierWords(flags: number): readonly string[] {
  let words = wordsByFlags.get(flags);
  if (words === undefined) {
    words = MODIFIER_WORDS.filter(([, flag]) => (flags & flag) !== 0).map(([word]) => word);
    wordsByFlags.set(flags, words);
  }
  return words;
}
