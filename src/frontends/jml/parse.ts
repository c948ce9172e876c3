import type { Parser, Node as SyntaxNode } from "web-tree-sitter";
import type { Span } from "../../program/model/index.ts";
import { translateUnicodeEscapes } from "../java/unicode-escapes.ts";
import { parseStrictly } from "../syntax/parse.ts";
import { LITERAL, type Run } from "./comments.ts";

const SHORTEST_ENDINGS = ["", " x;", " x = x;", " (x);", " ();", " x \\into x;", ";"];
const phraseTypes = new Map<string, string | undefined>();

/** The type of the syntax node that a keyword starts. The grammar is asked, so that its words are listed once. */
export function phraseTypeOf(parser: Parser, word: string): string | undefined {
  if (!/^\w+$/.test(word) || !parser.language?.idForNodeType(word, false)) return undefined;
  if (!phraseTypes.has(word)) {
    let type: string | undefined;
    for (const ending of SHORTEST_ENDINGS) {
      const tree = type === undefined ? parseStrictly(parser, word + ending) : undefined;
      type ??= tree?.rootNode.firstNamedChild?.type;
      tree?.delete();
    }
    phraseTypes.set(word, type?.match(/^(variable|method)_declaration$/) ? undefined : type);
  }
  return phraseTypes.get(word);
}

export function allKeywords(parser: Parser): string[] {
  return (parser.language?.types ?? []).filter((word) => phraseTypeOf(parser, word) !== undefined);
}

const STANDS_ALONE = new Set(["modifier", "behavior", "case_separator"]);
const TOKEN = new RegExp(`${LITERAL}|${/\{\||\|\}|\\?[\w$]+|\S/.source}`, "g");
const QUANTIFIER = /^\\(forall|exists|sum|product|min|max|num_of|let|choose)$/;
const USED_AS_A_VALUE = /\s*[.=<>&|?,)\][*/%]/y;

/** Cuts a text with errors where phrases most likely start, so that one bad phrase does not take the others along. */
function splitIntoPhrases(parser: Parser, text: string): Span[] {
  const pieces: Span[] = [];
  let [braces, parentheses, bareQuantifier, finished, previous] = [0, 0, false, true, ""];
  for (const { 0: token, index } of text.matchAll(TOKEN)) {
    const type = phraseTypeOf(parser, token);
    const isBracket = token === "{|" || token === "|}";
    const end = index + token.length;
    USED_AS_A_VALUE.lastIndex = end;
    const startsLine = /[\r\n]/.test(text.slice(pieces.at(-1)?.end, index)) && /[\w$)\]"']$/.test(previous);
    const isKeyword = type !== undefined && !USED_AS_A_VALUE.test(text);
    if (finished || (braces <= 0 && (isBracket || (isKeyword && (previous === ";" || startsLine))))) {
      pieces.push({ start: index, end });
      [braces, parentheses, bareQuantifier] = [0, 0, false];
      finished = isBracket || STANDS_ALONE.has(type ?? "");
    }
    pieces.at(-1)!.end = end;
    braces += Number(token === "{") - Number(token === "}");
    parentheses += Number(token === "(") - Number(token === ")");
    bareQuantifier ||= parentheses <= 0 && QUANTIFIER.test(token);
    if (braces <= 0 && parentheses <= 0) {
      finished ||= token === ";" ? !bareQuantifier : token === "}" && !/^\s*[;[.]/.test(text.slice(end, end + 80));
    }
    previous = token;
  }
  return pieces;
}

/** Turns an offset of the parsed text into one of the file. */
export type Locate = (offset: number) => number;

export interface PhraseHandler<Result> {
  /** The node is valid during the call only. */
  parsed(node: SyntaxNode, locate: Locate): Result[];
  rejected(text: string, piece: Span): Result;
}

/** Hands each phrase of a run to the handler, in order. */
export function parsePhrases<Result>(parser: Parser, run: Run, handler: PhraseHandler<Result>): Result[] {
  const read = (written: string, piece: Span) => {
    const { text, offsets } = translateUnicodeEscapes(written);
    // A `;` that was supplied lies outside the piece.
    const locate: Locate = (offset) => Math.min(piece.start + (offsets?.[offset] ?? offset), piece.end);
    const tree = parseStrictly(parser, text);
    try {
      return tree?.rootNode.namedChildren.flatMap((node) => (node.isExtra ? [] : handler.parsed(node, locate)));
    } finally {
      tree?.delete();
    }
  };
  const whole = read(run.text, run);
  if (whole !== undefined) return whole;
  if (run.doubtful && !run.text.includes(";")) return [];
  const lastWords = new Set(
    run.comments.map(({ start, end }) => start + run.text.slice(start - run.start, end - run.start).trimEnd().length),
  );
  return splitIntoPhrases(parser, run.text).flatMap(({ start, end }) => {
    const text = run.text.slice(start, end);
    const piece = { start: run.start + start, end: run.start + end };
    // As in OpenJML, the `;` may be left out where a comment ends.
    const completed = () => (lastWords.has(piece.end) ? read(`${text};`, piece) : undefined);
    return read(text, piece) ?? completed() ?? [handler.rejected(text, piece)];
  });
}
