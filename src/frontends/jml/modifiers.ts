import { Modifier, type Span, type TypeReference, type UniverseModifier } from "../../program/model/index.ts";

export interface ModifierWord extends Span {
  word: string;
}

export const VISIBILITY = Modifier.public | Modifier.protected | Modifier.private;

/** In a comment these belong to a clause or a model declaration, never to the Java declaration that follows. */
export const JAVA_MODIFIERS = VISIBILITY | Modifier.static | Modifier.final | Modifier.abstract;

/** The grammar's other modifiers change nothing that ownlint decides. */
const FLAGS = new Map<string, number>([
  ["public", Modifier.public],
  ["protected", Modifier.protected],
  ["private", Modifier.private],
  ["static", Modifier.static],
  ["final", Modifier.final],
  ["abstract", Modifier.abstract],
  ["pure", Modifier.pure],
  ["spec_pure", Modifier.pure],
  ["strictly_pure", Modifier.pure],
  ["no_state", Modifier.pure],
  ["helper", Modifier.helper],
  ["model", Modifier.model],
  ["ghost", Modifier.ghost],
  ["instance", Modifier.instance],
  ["spec_public", Modifier.specPublic],
  ["spec_protected", Modifier.specProtected],
  ["nullable", Modifier.nullable],
  ["non_null", Modifier.nonNull],
  ["nullable_by_default", Modifier.nullableByDefault],
  ["non_null_by_default", Modifier.nonNullByDefault],
  ["code_java_math", Modifier.codeJavaMath],
  ["code_safe_math", Modifier.codeSafeMath],
  ["code_bigint_math", Modifier.codeBigintMath],
  ["spec_java_math", Modifier.specJavaMath],
  ["spec_safe_math", Modifier.specSafeMath],
]);

const UNIVERSES = new Map<string, UniverseModifier["universe"]>([
  ["rep", "rep"],
  ["peer", "peer"],
  ["readonly", "readonly"],
  ["any", "readonly"],
]);

/** `\rep` and `@Rep` are `rep`, and `@NonNull` is `non_null`. */
export function modifierWord(text: string, span: Span): ModifierWord {
  const simple = text.replace(/^.*[\\@.]/, "");
  return { ...span, word: simple.replace(/(?<=[a-z])(?=[A-Z])/g, "_").toLowerCase() };
}

export function flagsOf(words: ModifierWord[]): number {
  return words.reduce((flags, { word }) => flags | (FLAGS.get(word) ?? 0), 0);
}

export const isUniverse = ({ word }: ModifierWord) => UNIVERSES.has(word);

/** Of `rep peer T[][]`, the first modifier is the array's, and the second that of the innermost elements. */
export function addUniverses(type: TypeReference, words: ModifierWord[]): void {
  let innermost = type;
  while (innermost.kind === "array-type") innermost = innermost.element;
  for (const { word, start, end } of words.filter(isUniverse)) {
    const target = type.universes === undefined ? type : innermost;
    target.universes = [
      ...(target.universes ?? []),
      { start, end, universe: UNIVERSES.get(word)!, written: "keyword" },
    ];
  }
}
