import { Modifier, type UniverseModifier } from "../model/index.ts";

export const STANDARD_ANNOTATION_PACKAGES = ["universe.qual", "org.jmlspecs.annotation"];

/** The annotations that stand for an ownership modifier or for `Modifier` flags. */
export const ANNOTATION_MEANINGS = new Map<string, UniverseModifier["universe"] | number>([
  ["Rep", "rep"],
  ["Peer", "peer"],
  ["Any", "readonly"],
  ["Readonly", "readonly"],
  ["Pure", Modifier.pure],
  ["SpecPure", Modifier.pure],
  ["StrictlyPure", Modifier.pure],
  ["Helper", Modifier.helper],
  ["Model", Modifier.model],
  ["Ghost", Modifier.ghost],
  ["Instance", Modifier.instance],
  ["SpecPublic", Modifier.specPublic],
  ["SpecProtected", Modifier.specProtected],
  ["Nullable", Modifier.nullable],
  ["NonNull", Modifier.nonNull],
  ["NullableByDefault", Modifier.nullableByDefault],
  ["NonNullByDefault", Modifier.nonNullByDefault],
  ["CodeJavaMath", Modifier.codeJavaMath],
  ["CodeSafeMath", Modifier.codeSafeMath],
  ["CodeBigintMath", Modifier.codeBigintMath],
  ["SpecJavaMath", Modifier.specJavaMath],
  ["SpecSafeMath", Modifier.specSafeMath],
]);
