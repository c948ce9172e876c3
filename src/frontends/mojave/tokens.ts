// A rough reading of the text, for the times when it has no syntax tree: its tokens, and where phrases end.

import type { Span } from "../../program/model/index.ts";

export interface Token extends Span {
  text: string;
  /** A brace of a body or block, as opposed to that of a set. */
  structural: boolean;
  firstOnLine: boolean;
  /** How far its line is indented. */
  indent: number;
}

const TOKEN =
  /(\/\/[^\r\n]*|\/\*[\s\S]*?\*\/)|\/\*[\s\S]*|"(?:[^"\\\r\n]|\\.)*"|\\?[\p{L}\p{N}\p{M}_]+|<==>|==>|[:=!<>]=|&&|\|\||::|[^\s\u0085\u00AD\u200B-\u200F\u2060]/gu;
const BEFORE_SET = /^(on|by|modifies|union|in|req|pre|post|axiom|[=≠∪∈?:•∧∨]|[=!]=|::)$/;
const ACCESS_MODE = /^(public|protected|private)$/;
const CLAUSE_KEYWORD = /^(req|pre|post|requires|ensures|modifies)$/;

export const isWord = (token: Token | undefined) => token !== undefined && /^[\p{L}_]/u.test(token.text);
export const opensBlock = (token: Token | undefined) => token?.structural === true && token.text === "{";
export const closesBlock = (token: Token | undefined) => token?.structural === true && token.text === "}";

function opensSet(previous: string, text: string, offset: number): boolean {
  // A body follows `(` or `,` where a `)` was forgotten.
  return previous === "(" || previous === ","
    ? /^[^;}]*\}/.test(text.slice(offset, offset + 500))
    : BEFORE_SET.test(previous);
}

export function tokenize(text: string): Token[] {
  const tokens: Token[] = [];
  let openSets = 0;
  for (const { 0: word, 1: comment, index } of text.matchAll(TOKEN)) {
    if (comment !== undefined) continue;
    const previous = tokens.at(-1);
    let structural = false;
    if (word === ";") openSets = 0;
    else if (word === "{" && opensSet(previous?.text ?? "", text, index)) openSets += 1;
    else if (word === "}" && openSets > 0) openSets -= 1;
    else structural = word === "{" || word === "}";
    const lines = text.slice(previous?.end ?? 0, index).split(/[\r\n]/);
    const firstOnLine = previous === undefined || lines.length > 1;
    const indent = firstOnLine ? lines.at(-1)!.length : previous.indent;
    tokens.push({ text: word, start: index, end: index + word.length, structural, firstOnLine, indent });
  }
  return tokens;
}

/** The offsets at which modules start. */
export function moduleStarts(tokens: readonly Token[]): number[] {
  const startsModule = (token: Token, index: number) =>
    token.text === "module" &&
    (token.firstOnLine || /^[;}]$/.test(tokens[index - 1]!.text)) &&
    (isWord(tokens[index + 1]) || /^[;{]$/.test(tokens[index + 1]?.text ?? ""));
  return tokens.filter(startsModule).map((token) => token.start);
}

export function firstNestedBeyond(limit: number, tokens: readonly Token[]): Token | undefined {
  let depth = 0;
  return tokens.find(({ text }) => {
    if (text === "module") depth = 0;
    else if ("([{".includes(text)) depth += 1;
    else if (")]}".includes(text)) depth -= 1;
    return depth > limit;
  });
}

/** The blocks that are open before the token at `limit`, outermost first. */
export function openBlocks(tokens: readonly Token[], limit: number): Token[] {
  const open: Token[] = [];
  for (const token of tokens.slice(0, limit)) {
    if (opensBlock(token)) open.push(token);
    else if (closesBlock(token)) open.pop();
  }
  return open;
}

/** The first tokens of the phrases in the innermost open block, up to the one at `last`. */
export function earlierPhrases(tokens: readonly Token[], last: number): number[] {
  const starts: number[] = [];
  for (let index = last, depth = 0; index > 0 && depth >= 0; index -= 1) {
    const previous = tokens[index - 1]!;
    if (depth === 0 && (previous.structural || previous.text === ";" || startsClause(tokens, index)))
      starts.push(index);
    if (previous.structural) depth += closesBlock(previous) ? 1 : -1;
  }
  return starts.reverse();
}

/** Positive where blocks stay open, negative where too many are closed. */
export function braceBalance(tokens: readonly Token[]): number {
  return tokens.filter(opensBlock).length - tokens.filter(closesBlock).length;
}

export function startsClause(tokens: readonly Token[], index: number): boolean {
  let keyword = index;
  while (ACCESS_MODE.test(tokens[keyword]?.text ?? "")) keyword += 1;
  return CLAUSE_KEYWORD.test(tokens[keyword]?.text ?? "") && !/^([.=]|:=)$/.test(tokens[keyword + 1]?.text ?? "");
}

/** The first token of the member, clause or statement that holds the token at `index`. */
export function phraseStart(tokens: readonly Token[], index: number): number {
  let start = index;
  for (; start > 0; start -= 1) {
    const previous = tokens[start - 1]!;
    if (previous.structural || previous.text === ";") break;
    if (start < index && /^(\)|readonly)$/.test(previous.text) && startsClause(tokens, start)) break;
  }
  return start;
}

function endOfBlock(tokens: readonly Token[], opening: number): number {
  let depth = 0;
  for (let index = opening; index < tokens.length; index += 1) {
    if (tokens[index]!.structural) depth += tokens[index]!.text === "{" ? 1 : -1;
    if (depth === 0) return index + 1;
  }
  return tokens.length;
}

/** Just past the next `;` or block, or at the brace that closes the block around. */
export function endOfPart(tokens: readonly Token[], from: number): number {
  let parentheses = 0;
  const isForLoop = tokens[from]?.text === "for";
  for (let index = from; index < tokens.length; index += 1) {
    const token = tokens[index]!;
    if (token.structural) return token.text === "{" ? endOfBlock(tokens, index) : index;
    if (token.text === "(" || token.text === ")") parentheses += token.text === "(" ? 1 : -1;
    if (token.text === ";" && !(isForLoop && parentheses > 0)) return index + 1;
  }
  return tokens.length;
}

/** Just past the phrase at `start`: a method takes its clauses and body along, a statement its branches. */
export function phraseEnd(tokens: readonly Token[], start: number): number {
  let end = endOfPart(tokens, start);
  if (startsClause(tokens, start)) return end;
  const first = tokens[start]?.text;
  const continues = (index: number) => {
    const next = tokens[index]?.text;
    if (next === "else" || next === "catch" || next === "finally") return true;
    if (closesBlock(tokens[index - 1])) return first === "do" && next === "while";
    return startsClause(tokens, index) || opensBlock(tokens[index]) || (first === "while" && next === "invariant");
  };
  while (continues(end)) end = endOfPart(tokens, end);
  return end;
}
