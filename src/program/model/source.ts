/**
 * The program model is plain data. A front end builds it with no cycle and no shared node, so that it can be
 * serialised. Resolution then fills, in place, the optional properties whose comment starts with "Resolved".
 */

/** A range of the file's decoded text, in UTF-16 code units; `end` is exclusive. */
export interface Span {
  start: number;
  end: number;
}

export type ProblemRule =
  | "source/syntax"
  | "source/limit"
  | "source/unreadable"
  | "source/unsupported"
  | "source/unknown-name"
  | "source/duplicate"
  | "source/type"
  | "source/access";

/** What reading, parsing or name resolution found wrong. It becomes a finding as it stands. */
export interface Problem extends Span {
  rule: ProblemRule;
  message: string;
  note?: string;
  help?: string;
  related?: (Span & { path: string; message: string })[];
}

export interface Comment extends Span {
  /** With its delimiters. */
  text: string;
}

/** Bit flags for the modifiers that are not about ownership. Those stand on the `TypeReference`. */
export const Modifier = {
  public: 1 << 0,
  protected: 1 << 1,
  /** Together with `protected`, the book's mode `private protected`. */
  private: 1 << 2,
  static: 1 << 3,
  final: 1 << 4,
  /** On a Mojave field: an abstract field. */
  abstract: 1 << 5,
  native: 1 << 6,
  default: 1 << 7,
  synchronized: 1 << 8,
  volatile: 1 << 9,
  transient: 1 << 10,
  sealed: 1 << 11,
  /** JML's `pure` and its variants, `@Pure`, and the book's readonly methods. */
  pure: 1 << 12,
  helper: 1 << 13,
  model: 1 << 14,
  ghost: 1 << 15,
  specPublic: 1 << 16,
  specProtected: 1 << 17,
  nullable: 1 << 18,
  nonNull: 1 << 19,
  nullableByDefault: 1 << 20,
  nonNullByDefault: 1 << 21,
  /** JML's `instance`. */
  instance: 1 << 22,
  /** The book's `invariant f;`, which is also `abstract`. */
  invariant: 1 << 23,
  /** The paper's `override`. */
  override: 1 << 24,
  /** Not written, but implied by the language: a default constructor, a record's fields and accessors. */
  implicit: 1 << 25,
  /** JML's arithmetic modes, such as `code_java_math`. */
  codeJavaMath: 1 << 26,
  codeSafeMath: 1 << 27,
  codeBigintMath: 1 << 28,
  specJavaMath: 1 << 29,
  specSafeMath: 1 << 30,
} as const;

export function has(declaration: { modifiers: number }, flags: number): boolean {
  return (declaration.modifiers & flags) !== 0;
}
