// Where a text first stops being Mojave, and how to say so.

import type { Parser } from "web-tree-sitter";
import type { Problem } from "../../program/model/index.ts";
import { parseStrictly, validPrefixLength } from "../syntax/parse.ts";
import { braceBalance, closesBlock, isWord, opensBlock, phraseStart, startsClause, type Token } from "./tokens.ts";

export interface Fault {
  /** The index of the first token that cannot follow those before it; one past the last at the end of the text. */
  index: number;
  /** Whether a piece of text could stand there. */
  admits(sample: string): boolean;
}

/** The tokens, each with the one blank that may precede it. Together they form a line that parses as their text does. */
const spelled = (tokens: readonly Token[]) =>
  tokens.map((token, index) => (tokens[index - 1]?.end === token.start ? token.text : ` ${token.text}`));

const lineOf = (tokens: readonly Token[]) => spelled(tokens).join("");

/** The first `count` tokens without the phrases that are finished: what follows parses alike after them, and quickly. */
function skeleton(tokens: readonly Token[], count: number): Token[] {
  const kept: Token[] = [];
  const open: number[] = [];
  for (const [index, token] of tokens.slice(0, count).entries()) {
    if (closesBlock(token)) kept.length = open.pop() ?? kept.length;
    kept.push(token);
    if (opensBlock(token)) open.push(kept.length);
    else if (closesBlock(token) && tokens[index + 1]?.text !== "else") kept.length = open.at(-1) ?? kept.length;
  }
  return kept;
}

/** Finding the exact place of a fault is slow, so it is done only in about this many blocks. */
const BLOCKS_READ_EXACTLY = 4;
const LONGEST_TRIAL = 50_000;

/** A number of tokens that are free of faults, found by bisection on the ends of blocks. */
function soundLength(parser: Parser, tokens: readonly Token[]): number {
  const ends = [0, ...tokens.flatMap((token, index) => (closesBlock(token) ? [index + 1] : []))];
  let [sound, faulty] = [0, ends.length];
  while (faulty - sound > BLOCKS_READ_EXACTLY) {
    const middle = (sound + faulty) >> 1;
    const piece = [...skeleton(tokens, ends[sound]!), ...tokens.slice(ends[sound], ends[middle])];
    const tree = parseStrictly(parser, lineOf(piece) + "}".repeat(Math.max(0, braceBalance(piece))));
    tree?.delete();
    if (tree === undefined) faulty = middle;
    else sound = middle;
  }
  return ends[sound]!;
}

export function firstFault(parser: Parser, tokens: readonly Token[]): Fault | undefined {
  const sound = soundLength(parser, tokens);
  const [prefix, pieces] = [lineOf(skeleton(tokens, sound)), spelled(tokens)];
  let remaining = validPrefixLength(parser, prefix + pieces.slice(sound).join("")) - prefix.length;
  if (remaining === Number.POSITIVE_INFINITY) return undefined;
  let index = sound;
  for (; index < pieces.length && pieces[index]!.length <= remaining; index += 1) remaining -= pieces[index]!.length;
  // The parse table merges states and so lists too much; trying a sample is exact.
  const before = lineOf(skeleton(tokens, index));
  const admits = (sample: string) =>
    before.length < LONGEST_TRIAL && validPrefixLength(parser, `${before} ${sample}`) > before.length + sample.length;
  return { index, admits };
}

/** Text that only one kind of phrase can start with, and the name of that kind. The first match counts. */
const PHRASES: readonly (readonly [sample: string, phrase: string])[] = [
  ["if", "a statement"],
  ["1", "an expression"],
  ["invariant 1", "a variable, invariant, initializer, procedure or class"],
  ["axiom 1", "a class, interface, function or axiom"],
  ["def f by", "a field, method or clause"],
  ["modifies { } ;", "a body, a clause or `;`"],
  ["class", "a declaration"],
  ["int", "a type"],
  ["x", "a name"],
  ["module M", "`module`"],
  ['"M"', "a module's name in quotes"],
];

const CLOSERS: Record<string, string> = { "(": ")", "[": "]", "{": "}", "?": ":" };

const WITHOUT_EXCEPTIONS = "state what must hold with `assert` or a precondition";
const MISSING_STATEMENTS = new Map([
  ["for", "write a `while` loop"],
  ["do", "write a `while` loop"],
  ["switch", "use `if` and `else`"],
  ["break", "end the loop through its condition, or `return`"],
  ["continue", "put the rest of the loop's body under an `if`"],
  ["try", WITHOUT_EXCEPTIONS],
]);

function whatIsExpected({ admits }: Fault, before: readonly Token[]): string {
  if (admits("&&")) {
    const closers: string[] = [];
    for (const { text } of before) {
      if (Object.hasOwn(CLOSERS, text)) closers.push(CLOSERS[text]!);
      else if (text === closers.at(-1)) closers.pop();
    }
    return `an operator or \`${closers.at(-1) ?? ";"}\``;
  }
  const phrase = PHRASES.find(([sample]) => admits(sample));
  if (phrase !== undefined) return phrase[1];
  const shown = [";", "=", "(", ")", ",", "{", "}", "]", ">", "::", ":", "by", "on", "of", "|", "this", "."];
  const choices = shown.filter((symbol) => admits(symbol)).map((symbol) => `\`${symbol}\``);
  return choices.slice(0, 3).join(" or ") || "something else";
}

function helpFor({ admits }: Fault, phrase: readonly string[], found: Token | undefined): string | undefined {
  if (phrase.length === 0 && !admits("class") && admits("module M imports"))
    return "start with `module NAME;` or `module NAME { … }`";
  if (admits("x") && isWord(found) && !admits("int")) return `\`${found!.text}\` is reserved`;
  if (phrase.at(-1) === "(" && phrase.includes("new")) return "`new` takes no arguments; set the fields afterwards";
  if (phrase.includes("depends")) return "a depends-clause reads `depends f on {Y.g | formula};`";
  if (phrase.includes("def")) return "a def-clause reads `def f by term;`";
  if (phrase.includes("function")) return "a function reads `function f(Sort x): Sort = term;`";
  if (/^:?=$/.test(found?.text ?? "") && admits(",") && admits(";"))
    return "a field or module variable takes no initial value; assign it in a method or the initializer";
  if (found?.text === "(" && admits("x") && !admits("int"))
    return "a method needs a result type; Mojave has no constructors";
  return undefined;
}

export function describeToken(token: Token | undefined): string {
  if (token === undefined) return "the end of the module";
  if (!/^\p{C}/u.test(token.text)) return `\`${token.text.length > 40 ? `${token.text.slice(0, 40)}…` : token.text}\``;
  return `the character U+${token.text.codePointAt(0)!.toString(16).toUpperCase().padStart(4, "0")}`;
}

export function describeFault(fault: Fault, tokens: readonly Token[]): Problem {
  const found = tokens[fault.index];
  const start = phraseStart(tokens, fault.index);
  const before = tokens.slice(start, fault.index);
  const at = (token: Token | undefined, message: string, help?: string): Problem => {
    const span = { start: token?.start ?? 0, end: Math.min(token?.end ?? 0, (token?.start ?? 0) + 40) };
    return { rule: "source/syntax", ...span, message, ...(help !== undefined && { help }) };
  };
  if (found?.text.startsWith("/*")) return at({ ...found, end: found.start + 2 }, "this comment has no closing `*/`");
  if (found?.text === '"') return at(found, "this string has no closing quote");
  const replacement = MISSING_STATEMENTS.get(before[0]?.text ?? "");
  if (replacement !== undefined) return at(before[0], `Mojave has no \`${before[0]!.text}\` statement`, replacement);
  if (before[0]?.text === "throw") return at(before[0], "Mojave has no exceptions", WITHOUT_EXCEPTIONS);
  const words = startsClause(tokens, start) ? [] : before.map((token) => token.text);
  const message = `expected ${whatIsExpected(fault, before)}, found ${describeToken(found)}`;
  return at(found ?? tokens.at(-1), message, helpFor(fault, words, found));
}
