import { interned } from "../../support/interned.ts";

export interface Word {
  text: string;
  hash: number;
  /** A contextual keyword is a name wherever the grammar has no use for the keyword. */
  role: "name" | "contextual" | "reserved";
}

const RESERVED = `abstract assert boolean break byte case catch char class continue default do double else enum extends
  false final finally float for if implements import instanceof int interface long native new null package private
  protected public return short static strictfp super switch synchronized this throw throws transient true try void
  volatile while non-sealed`;
const CONTEXTUAL =
  "_ exports module open opens permits provides record requires sealed to transitive uses when with yield";

// Every word that this thread has met, so that the model holds each name once. It is an open hash table, and no `Map`,
// because that would need a string cut out for each of the millions of words that are looked up.
let slots = new Array<Word | undefined>(1 << 12).fill(undefined);
let count = 0;

/** Differs from run to run, so that no file can be made of colliding names. It has no bearing on any result. */
export const HASH_SEED = (Math.random() * 2 ** 30) | 0;

export function extendHash(hash: number, code: number): number {
  const mixed = Math.imul(hash ^ code, 0x01000193);
  return (mixed ^ (mixed >>> 15)) & 0x3fffffff;
}

/** `startsWith`, without the call into the engine. */
function standsAt(word: string, text: string, start: number): boolean {
  let at = 0;
  while (at < word.length && word.charCodeAt(at) === text.charCodeAt(start + at)) at++;
  return at === word.length;
}

/** The word that stands in the text from `start` to `end`, whose characters give this hash. */
export function wordAt(text: string, start: number, end: number, hash: number): Word {
  const mask = slots.length - 1;
  let slot = hash & mask;
  for (let word = slots[slot]; word !== undefined; word = slots[slot]) {
    if (word.hash === hash && word.text.length === end - start && standsAt(word.text, text, start)) return word;
    slot = (slot + 1) & mask;
  }
  const word: Word = { text: interned(text.slice(start, end)), hash, role: "name" };
  slots[slot] = word;
  if (++count * 2 > slots.length) grow();
  return word;
}

export function wordFor(spelling: string): Word {
  let hash = HASH_SEED;
  for (let at = 0; at < spelling.length; at++) hash = extendHash(hash, spelling.charCodeAt(at));
  return wordAt(spelling, 0, spelling.length, hash);
}

function grow(): void {
  const words = slots;
  slots = new Array<Word | undefined>(words.length * 4).fill(undefined);
  for (const word of words) {
    if (word === undefined) continue;
    let slot = word.hash & (slots.length - 1);
    while (slots[slot] !== undefined) slot = (slot + 1) & (slots.length - 1);
    slots[slot] = word;
  }
}

for (const text of RESERVED.split(/\s+/)) wordFor(text).role = "reserved";
for (const text of CONTEXTUAL.split(" ")) wordFor(text).role = "contextual";
