import type { Parser } from "web-tree-sitter";
import { validPrefixLength } from "../syntax/parse.ts";

/** One change to a piece of a skeleton, at the place where it stops being Java. */
export interface Fault {
  /** The offset of the offending token in the piece as written; its length where the piece ends too soon. */
  at: number;
  /** The token that is missing before it, if that is all that is wrong. */
  missing?: string;
}

export interface Repair {
  faults: Fault[];
  /** The piece made valid, if a few small changes did it. */
  mended?: Draft;
}

export interface Draft {
  text: string;
  /** For each character, its offset in the piece as written, or -1 for one that was inserted. */
  origins: number[];
}

const INSERTIONS = [";", ")", "]", "x", ",", "(", "()", ">"];
const MOST_CHANGES = 4;
const LONGEST_REPAIRED = 4_000;
const LONGEST_LOCATED = 200_000;
/** A change counts if the parser then gets this many characters further, each about a token. */
const PROGRESS = 3;
/** Braces in a piece come in empty pairs, each of which stands for a block. */
const TOKEN = /[\w-]*\w|\{\}|[-+*/%&|^!<>=]+|./y;

function edited({ text, origins }: Draft, at: number, removed: number, inserted: string): Draft {
  const padded = ` ${inserted} `;
  return {
    text: text.slice(0, at) + padded + text.slice(at + removed),
    origins: [...origins.slice(0, at), ...Array.from(padded, () => -1), ...origins.slice(at + removed)],
  };
}

/** Finds what is wrong with a piece by trying the likeliest changes. `prefix` and `suffix` make it a whole file. */
export function repairPiece(parser: Parser, prefix: string, piece: string, suffix: string): Repair {
  if (piece.length > LONGEST_LOCATED) return { faults: [{ at: 0 }] };
  const reach = ({ text }: Draft): number => {
    const valid = validPrefixLength(parser, prefix + text + suffix) - prefix.length;
    if (valid === Number.POSITIVE_INFINITY) return valid;
    let at = Math.max(0, Math.min(valid, text.length));
    while (text[at] === " ") at++;
    return at;
  };
  const writtenOffset = ({ origins }: Draft, at: number): number =>
    at === Number.POSITIVE_INFINITY ? at : (origins.slice(at).find((origin) => origin >= 0) ?? piece.length);

  const faults: Fault[] = [];
  let draft: Draft = { text: piece, origins: Array.from(piece, (_, at) => at) };
  for (let at = reach(draft); at !== Number.POSITIVE_INFINITY; at = reach(draft)) {
    const written = writtenOffset(draft, at);
    if (piece.length > LONGEST_REPAIRED) return { faults: [{ at: written }] };
    TOKEN.lastIndex = at;
    const length = TOKEN.exec(draft.text)?.[0].length ?? 0;
    const changes = [
      ...INSERTIONS.map((missing) => ({ missing, draft: edited(draft, at, 0, missing) })),
      ...["", "x", ";"].map((replacement) => ({ missing: undefined, draft: edited(draft, at, length, replacement) })),
    ].map((change) => ({ ...change, reached: writtenOffset(change.draft, reach(change.draft)) }));
    const best = changes.reduce((first, second) => (second.reached > first.reached ? second : first));
    if (best.reached < written + length + PROGRESS || faults.length === MOST_CHANGES) {
      return { faults: [...faults, { at: written }], mended: headerAlone(draft, at, reach) };
    }
    faults.push({ at: written, missing: best.missing });
    draft = best.draft;
  }
  return { faults, mended: draft };
}

const LONGEST_CUT = 12;

/** Cuts the rest of a header off, from about the fault on, which saves the class or method body that follows it. */
function headerAlone(draft: Draft, at: number, reach: (draft: Draft) => number): Draft | undefined {
  const body = draft.text.trimEnd().length - 2;
  if (!draft.text.startsWith("{}", body)) return undefined;
  for (let cut = Math.min(at, body); cut > 0 && cut > at - LONGEST_CUT; cut--) {
    for (const ending of ["", ")"]) {
      const shortened = edited(draft, cut, body - cut, ending);
      if (reach(shortened) === Number.POSITIVE_INFINITY) return shortened;
    }
  }
  return undefined;
}
