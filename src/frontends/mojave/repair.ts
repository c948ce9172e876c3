// Turns a faulty module into one that parses, with one error for each fault. A forgotten `;` or brace is put in;
// any other fault costs the member, clause or statement that holds it.

import type { Parser } from "web-tree-sitter";
import type { Problem, Span } from "../../program/model/index.ts";
import { describeFault, describeToken, type Fault, firstFault } from "./faults.ts";
import {
  braceBalance,
  closesBlock,
  earlierPhrases,
  endOfPart,
  isWord,
  openBlocks,
  opensBlock,
  phraseEnd,
  phraseStart,
  startsClause,
  type Token,
  tokenize,
} from "./tokens.ts";

/** A range of the file that was left out. */
export interface Gap extends Span {
  isClause: boolean;
}

/** A part of the file as it is parsed. */
export interface Draft {
  text: string;
  /** Where the part starts in the file. */
  base: number;
  /** The offsets in `text` of the characters that the file does not have. */
  inserted: readonly number[];
}

export function offsetInFile({ base, inserted }: Draft, offset: number): number {
  return inserted.reduce((sum, insertion) => (insertion < offset ? sum - 1 : sum), base + offset);
}

function insert(draft: Draft, offset: number, characters: string): Draft {
  const moved = draft.inserted.map((earlier) => (earlier < offset ? earlier : earlier + characters.length));
  const inserted = [...moved, ...Array.from(characters, (_, index) => offset + index)];
  return { base: draft.base, text: draft.text.slice(0, offset) + characters + draft.text.slice(offset), inserted };
}

function blank(draft: Draft, { start, end }: Span, filler = ""): Draft {
  return { ...draft, text: draft.text.slice(0, start) + filler.padEnd(end - start) + draft.text.slice(end) };
}

/** Each repair parses the module again, so a file gets only so many of them. */
const MOST_ERRORS = 50;
const MOST_CHARACTERS_REPARSED = 3_000_000;

interface Guess {
  draft: Draft;
  /** Something else may be missing, or in another place, so the phrase cannot be trusted. */
  isUncertain?: boolean;

  problem: Problem;
}

const error = ({ start, end }: Span, message: string, help?: string): Problem => ({
  rule: "source/syntax",
  start,
  end,
  message,
  ...(help && { help }),
});

/** The parser notices a brace that is missing or surplus only phrases later. Indentation and clauses tell where it was. */
function* braceGuesses(draft: Draft, tokens: readonly Token[], fault: Fault): Generator<Guess> {
  const balance = braceBalance(tokens);
  const start = phraseStart(tokens, fault.index);
  const open = openBlocks(tokens, start);
  const phrases = earlierPhrases(tokens, start);
  const before = (index: number, braces: string, help: string): Guess => ({
    draft: insert(draft, tokens[index - 1]!.end, braces),
    problem: error(
      tokens[index] ?? tokens[index - 1]!,
      `expected \`${braces[0]}\` before ${describeToken(tokens[index])}`,
      help,
    ),
  });
  const outdented = phrases.find(
    (index) => tokens[index]?.firstOnLine && tokens[index]!.indent <= (open.at(-1)?.indent ?? -1),
  );
  for (const index of new Set([outdented ?? start, start]))
    for (let count = 1; count <= Math.min(balance, open.length, 4); count += 1)
      yield before(index, "}".repeat(count), "a block or body above is still open");
  if (balance >= 0) return;
  const afterClause = phrases.findLast((_, place) => place > 0 && startsClause(tokens, phrases[place - 1]!));
  if (afterClause !== undefined) yield before(afterClause, "{", "a body follows its clauses in braces");
  const surplus = closesBlock(tokens[fault.index]) && open.length === 0 ? tokens[fault.index] : tokens[start - 1];
  if (!closesBlock(surplus)) return;
  const problem = error(surplus!, "there is one `}` too many", "remove it, or add the `{` that is missing above");
  yield { draft: blank(draft, surplus!), problem };
}

function* guesses(draft: Draft, tokens: readonly Token[], fault: Fault): Generator<Guess> {
  const [previous, found] = [tokens[fault.index - 1], tokens[fault.index]];
  if (previous === undefined) return;
  const endsLine = found === undefined || found.firstOnLine || closesBlock(found);
  const missing = (symbol: string): Guess => ({
    draft: insert(draft, previous.end, symbol),
    isUncertain: symbol === ";" ? !endsLine : symbol !== "{",
    problem: error(previous, `expected \`${symbol}\` after ${describeToken(previous)}`),
  });
  yield* braceGuesses(draft, tokens, fault);
  if (braceBalance(tokens) < 0 && fault.admits("{")) yield missing("{");
  for (const symbol of [";", ")", "]", "}"]) if (fault.admits(symbol)) yield missing(symbol);
}

export class Repairer {
  readonly problems: Problem[] = [];
  /** The words in the gaps: a name among them may have lost its declaration. */
  readonly unparsedNames = new Set<string>();
  private charactersReparsed = 0;

  constructor(private readonly parser: Parser) {}

  /** The module as far as it can be saved. Its text is blank where nothing can. */
  repair(module: Draft): { draft: Draft; gaps: Gap[] } {
    const gaps: Gap[] = [];
    let draft = module;
    for (;;) {
      const tokens = tokenize(draft.text);
      const fault = this.faultOf(draft, tokens);
      if (fault === undefined) return { draft, gaps };
      const guess = this.isExhausted() ? undefined : this.bestGuess(draft, tokens, fault);
      // What fails right after a gap is the rest of the phrase that was left out.
      const lastRead = offsetInFile(draft, tokens[fault.index - 1]?.end ?? 0);
      const here = offsetInFile(draft, tokens[fault.index]?.start ?? draft.text.length);
      if (!gaps.some((gap) => gap.end >= lastRead && gap.end <= here))
        this.report(draft, guess?.problem ?? describeFault(fault, tokens));
      draft = guess && !guess.isUncertain ? guess.draft : this.leaveOut(draft, tokens, fault, gaps);
    }
  }

  private isExhausted(): boolean {
    return this.problems.length >= MOST_ERRORS || this.charactersReparsed > MOST_CHARACTERS_REPARSED;
  }

  private report(draft: Draft, problem: Problem): void {
    const start = offsetInFile(draft, problem.start);

    this.problems.push({ ...problem, start, end: offsetInFile(draft, problem.end) });
  }

  private faultOf(draft: Draft, tokens: readonly Token[]): Fault | undefined {
    this.charactersReparsed += draft.text.length;
    return firstFault(this.parser, tokens);
  }

  /** A guess is right when the parser then gets through the phrase in which it was stuck, or well into a new line. */
  private bestGuess(draft: Draft, tokens: readonly Token[], fault: Fault): Guess | undefined {
    let last = fault.index;
    while (last < tokens.length && tokens[last]!.text !== ";" && !tokens[last]!.structural) last += 1;
    if (tokens[fault.index]?.firstOnLine) last = Math.min(last, fault.index + 1);
    const goal = offsetInFile(draft, tokens[last]?.end ?? draft.text.length + 1);
    for (const guess of guesses(draft, tokens, fault)) {
      const repaired = tokenize(guess.draft.text);
      const next = this.faultOf(guess.draft, repaired);
      if (next === undefined) return guess;
      if (offsetInFile(guess.draft, repaired[next.index]?.start ?? guess.draft.text.length) >= goal) return guess;
    }
    return undefined;
  }

  private leaveOut(draft: Draft, tokens: readonly Token[], fault: Fault, gaps: Gap[]): Draft {
    let start = phraseStart(tokens, fault.index);
    if (start === tokens.length && braceBalance(tokens) > 0 && !this.isExhausted())
      return insert(draft, draft.text.length, `\n${"}".repeat(braceBalance(tokens))}`);
    if (this.isExhausted())
      this.problems.at(-1)!.note = "the file has many errors, so this module is not checked further";
    // Without its header, nothing in a module can be judged.
    if (this.isExhausted() || start === tokens.length) start = 0;
    const end =
      start === 0 ? tokens.length : Math.max(phraseEnd(tokens, start), endOfPart(tokens, fault.index), start + 1);
    for (const token of tokens.slice(start, end)) if (isWord(token)) this.unparsedNames.add(token.text);
    const span =
      start === 0 ? { start, end: draft.text.length } : { start: tokens[start]!.start, end: tokens[end - 1]!.end };
    const isClause = startsClause(tokens, start);
    gaps.push({ start: offsetInFile(draft, span.start), end: offsetInFile(draft, span.end), isClause });
    // A method with no body that loses its only clause still needs an end.
    const endsMethod = isClause && tokens[start - 1]?.text !== ";" && !tokens[start - 1]?.structural;
    return blank(draft, span, endsMethod && !startsClause(tokens, end) && !opensBlock(tokens[end]) ? ";" : "");
  }
}
