import { interned } from "../../support/interned.ts";

export interface Word {
  text: string;
  /** A contextual keyword is a name wherever the grammar has no use for the keyword. */
  role: "name" | "contextual" | "reserved";
}

const RESERVED = `abstract assert boolean break byte case catch char class continue default do double else enum extends
  false final finally float for if implements import instanceof int interface long native new null package private
  protected public return short static strictfp super switch synchronized this throw throws transient true try void
  volatile while non-sealed`;
const CONTEXTUAL =
  "_ exports module open opens permits provides record requires sealed to transitive uses when with yield";

/** Every word that this thread has met. The model then holds each name once. */
const words = new Map<string, Word>();
for (const text of RESERVED.split(/\s+/)) words.set(text, { text: interned(text), role: "reserved" });
for (const text of CONTEXTUAL.split(" ")) words.set(text, { text: interned(text), role: "contextual" });

export function wordFor(spelling: string): Word {
  let word = words.get(spelling);
  if (word === undefined) {
    word = { text: interned(spelling), role: "name" };
    words.set(word.text, word);
  }
  return word;
}

/** JLS 3.8, by `Character.isJavaIdentifierStart` and `isJavaIdentifierPart`. */
export const IDENTIFIER = /[\p{L}\p{Nl}\p{Sc}\p{Pc}][\p{L}\p{Nl}\p{Sc}\p{Pc}\p{Nd}\p{Mc}\p{Mn}\p{Cf}]*/uy;
/** Two identifiers that differ only in these are the same. */
export const IGNORABLE = /\p{Cf}/gu;

/** As much as could be meant as one number, and the numbers that are well formed (JLS 3.10.1 and 3.10.2). */
export const NUMBER_LIKE = /0[xX](?:[pP][+-]|[\w.])*|(?:[eE][+-]|[\w.])+/y;
export const NUMBER =
  /^(?:0x[\da-f_]+l?|0x[\da-f_]*(?:\.[\da-f_]*)?p[+-]?[\d_]+[fd]?|0b[01_]+l?|[\d_]+l|[\d_]*(?:\.[\d_]*)?(?:e[+-]?[\d_]+)?[fd]?)$/i;
