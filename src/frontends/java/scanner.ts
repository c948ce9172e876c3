import type { Comment, Problem, Span } from "../../program/model/index.ts";
import { MAXIMUM_NESTING, nestingProblem } from "../syntax/limits.ts";
import { syntaxProblem } from "../syntax/syntax-errors.ts";
import type { Skeleton } from "./skeleton.ts";
import { IDENTIFIER, IGNORABLE, NUMBER, NUMBER_LIKE } from "./token-patterns.ts";
import { translateUnicodeEscapes, type Unescaped } from "./unicode-escapes.ts";
import { extendHash, HASH_SEED, type Word, wordAt, wordFor } from "./word-table.ts";

export interface Scan {
  annotationComments: Comment[];
  directives: Comment[];
  problems: Problem[];
  /** The file is past a limit or is no Java at all, and the skeleton is not to be parsed. */
  abandoned: boolean;
}

const MAXIMUM_LEXICAL_ERRORS = 20;
const JML_MARKER = /\/[/*](?:[+-][\w$]*)*@/y;

/** An escape for a line end, a quote, a backslash, or a character that can end a comment. */
const ESCAPED_DELIMITER = /\\u+00(?:0a|0d|22|27|2a|2f|5c)/i;

const STRAY = 0;
const LAYOUT = 1;
const LETTER = 2;
const DIGIT = 3;
const OPERATOR = 4;
const QUOTE = 5;
const OPENER = 6;
const CLOSER = 7;
/** The ASCII characters of each class above but the first, and then the other separators. */
const PATTERNS = [/[ \t\f\r\n]/, /[A-Za-z_$]/, /\d/, /[-+*/%&|^!~<>=?:.]/, /["']/, /[([{]/, /[)\]}]/, /[,;@]/];
const CLASSES = Uint8Array.from(
  { length: 128 },
  (_, code) => 1 + PATTERNS.findIndex((pattern) => pattern.test(String.fromCharCode(code))),
);

const LINE_FEED = 0x0a;
const RETURN = 0x0d;
const CONTROL_Z = 0x1a;
const SPACE = 0x20;
const OPEN_PARENTHESIS = 0x28;
const CLOSE_PARENTHESIS = 0x29;
const STAR = 0x2a;
const PLUS = 0x2b;
const MINUS = 0x2d;
const DOT = 0x2e;
const SLASH = 0x2f;
const ZERO = 0x30;
const GREATER = 0x3e;
const BACKSLASH = 0x5c;
const X = 0x78;

function classOf(code: number): number {
  return code < 128 ? CLASSES[code]! : STRAY;
}

/** Splits a Java file into tokens (JLS 3), fills the skeleton with them, and keeps the comments that matter. */
export function scanJava(written: string, skeleton: Skeleton): Scan {
  // Escapes mostly stand in literals, where they can stay as they are. Elsewhere a backslash is a stray character.
  if (!ESCAPED_DELIMITER.test(written)) {
    const scan = new Scanner(written, { text: written }, skeleton).run();
    if (scan.problems.length === 0) return scan;
  }
  return new Scanner(written, translateUnicodeEscapes(written), skeleton).run();
}

class Scanner {
  private readonly scan: Scan = { annotationComments: [], directives: [], problems: [], abandoned: false };
  private readonly text: string;
  private readonly offsets: Int32Array | undefined;
  private readonly hasDirectives: boolean;
  /** Where the last name lies in the skeleton. */
  private nameStart = 0;
  private nameEnd = -2;

  constructor(
    private readonly written: string,
    { text, offsets }: Unescaped,
    private readonly skeleton: Skeleton,
  ) {
    this.text = text;
    this.offsets = offsets;
    this.hasDirectives = written.includes("ownlint-ignore");
  }

  run(): Scan {
    const { text, skeleton, scan } = this;
    skeleton.clear();
    let depth = 0;
    for (let at = 0; at < text.length && !scan.abandoned; ) {
      const code = text.charCodeAt(at);
      const kind = classOf(code);
      if (kind === LAYOUT) at++;
      else if (kind === LETTER) at = this.word(at);
      else if (kind === OPERATOR) at = this.operator(code, at);
      else if (kind === DIGIT) at = this.number(at);
      else if (kind === QUOTE) at = text.startsWith('"""', at) ? this.textBlock(at) : this.quoted(code, at);
      else if (kind === STRAY) at = this.unusual(at);
      else {
        if (kind === CLOSER && depth > 0) depth--;
        else if (kind === OPENER && ++depth > MAXIMUM_NESTING) this.abandon(nestingProblem(this.span(at, at + 1)));
        skeleton.add(code, at, ++at);
      }
    }
    if (this.offsets !== undefined) skeleton.relocate(this.offsets);
    return scan;
  }

  private operator(code: number, at: number): number {
    const { text, skeleton } = this;
    const next = at + 1 < text.length ? text.charCodeAt(at + 1) : 0;
    if (code === SLASH && next === SLASH) return this.comment(at, this.endOfLine(at));
    if (code === SLASH && next === STAR) return this.blockComment(at);
    if (code === DOT && classOf(next) === DIGIT) return this.number(at);
    const last = skeleton.last();
    const isSign = (code === PLUS || code === MINUS) && next !== code && next !== GREATER;
    if (isSign && last === CLOSE_PARENTHESIS && skeleton.last(2) === X && skeleton.last(3) === OPEN_PARENTHESIS) {
      this.disguiseName();
    }
    const wouldJoin = classOf(last) === OPERATOR && skeleton.ends[skeleton.length - 1] !== at;
    if (wouldJoin || (code === DOT && last === ZERO)) this.space();
    skeleton.add(code, at, at + 1);
    return at + 1;
  }

  /** Turns the `(x)` that ends the skeleton into `(0.)`. */
  private disguiseName(): void {
    const { skeleton } = this;
    const name = skeleton.spanAt(skeleton.length - 2);
    const parenthesis = skeleton.spanAt(skeleton.length - 1);
    skeleton.length -= 2;
    skeleton.add(ZERO, name.start, name.end);
    skeleton.add(DOT, name.start, name.end);
    skeleton.add(CLOSE_PARENTHESIS, parenthesis.start, parenthesis.end);
  }

  private word(start: number): number {
    const { text } = this;
    let end = start;
    let hash = HASH_SEED;
    for (; end < text.length; end++) {
      const code = text.charCodeAt(end);
      if (code >= 128) return this.unusual(start);
      if (CLASSES[code] !== LETTER && CLASSES[code] !== DIGIT) break;
      hash = extendHash(hash, code);
    }
    let word = wordAt(text, start, end, hash);
    if (word.text === "non" && /^-sealed(?![\w$])/.test(text.slice(end, end + 8))) word = wordFor("non-sealed");
    this.addWord(word, start, start + word.text.length);
    return start + word.text.length;
  }

  private addWord({ text, role }: Word, start: number, end: number): void {
    const { skeleton } = this;
    const followsDot = role !== "reserved" && skeleton.last() === DOT;
    const continuesName = followsDot && skeleton.length === this.nameEnd + 1;
    if (continuesName) skeleton.length = this.nameStart;
    else this.separateWords();
    const tokenStart = continuesName ? skeleton.starts[this.nameStart]! : start;
    if (role !== "reserved") {
      this.nameStart = skeleton.length;
      skeleton.addWord(text, start, end);
    }
    if (role === "name" || followsDot) skeleton.add(X, tokenStart, end);
    else for (let index = 0; index < text.length; index++) skeleton.add(text.charCodeAt(index), start, end);
    if (role !== "reserved") this.nameEnd = skeleton.length;
  }

  /** A name with a letter outside ASCII, or a character that starts no token. */
  private unusual(start: number): number {
    IDENTIFIER.lastIndex = start;
    const spelling = IDENTIFIER.exec(this.text)?.[0];
    if (spelling !== undefined) {
      this.addWord(wordFor(spelling.replace(IGNORABLE, "")), start, start + spelling.length);
      return start + spelling.length;
    }
    const point = this.text.codePointAt(start)!;
    const character = String.fromCodePoint(point);
    if (point === CONTROL_Z && this.text.slice(start + 1).trim() === "") return this.text.length;
    const shown = /[\p{C}\p{Z}`]/u.test(character)
      ? `U+${point.toString(16).toUpperCase().padStart(4, "0")}`
      : `\`${character}\``;
    const help = /\s/.test(character) ? "replace it with a plain space" : undefined;
    this.report(start, start + character.length, `the character ${shown} cannot stand here`, help);
    return start + character.length;
  }

  private number(start: number): number {
    const { text } = this;
    let end = start;
    while (end < text.length && classOf(text.charCodeAt(end)) === DIGIT) end++;
    const next = end < text.length ? text.charCodeAt(end) : 0;
    if (next === DOT || classOf(next) === LETTER) {
      NUMBER_LIKE.lastIndex = start;
      const spelling = NUMBER_LIKE.exec(text)![0];
      end = start + spelling.length;
      if (!NUMBER.test(spelling)) this.report(start, end, "this number is malformed");
    }
    return this.literal(text.slice(start, end), start, end);
  }

  private quoted(quote: number, start: number): number {
    const { text } = this;
    let at = start + 1;
    for (; at < text.length; at++) {
      let code = text.charCodeAt(at);
      if (code === quote) return this.quotedLiteral(start, at + 1);
      if (code === BACKSLASH) code = text.charCodeAt(++at);
      if (code === LINE_FEED || code === RETURN) break;
    }
    const end = Math.min(at, text.length);
    const what = text[start] === '"' ? "string" : "character literal";
    this.report(start, end, `this ${what} is not closed on its line`, `end it with \`${text[start]}\``);
    // The closing quote most likely belongs before the brackets and the semicolon that end the line.
    let close = end;
    while (close > start + 1 && ");{ \t".includes(text[close - 1]!)) close--;
    return this.literal(text[start]!.repeat(2), start, close);
  }

  private textBlock(start: number): number {
    const { text } = this;
    for (let at = start + 3; at < text.length; at++) {
      if (text.charCodeAt(at) === BACKSLASH) at++;
      else if (text.startsWith('"""', at)) return this.quotedLiteral(start, at + 3);
    }
    this.report(start, start + 3, "this text block is never closed", 'end it with `"""`');
    return this.literal('""', start, text.length);
  }

  private quotedLiteral(start: number, end: number): number {
    const span = this.span(start, end);
    const quote = this.text[start];
    const hasPlainQuotes = this.written[span.start] === quote && this.written[span.end - 1] === quote;
    return this.literal(
      hasPlainQuotes ? this.written.slice(span.start, span.end) : this.text.slice(start, end),
      start,
      end,
    );
  }

  private literal(text: string, start: number, end: number): number {
    this.separateWords();
    this.skeleton.addWord(text, start, end);
    this.skeleton.add(ZERO, start, end);
    return end;
  }

  private separateWords(): void {
    const last = classOf(this.skeleton.last());
    if (last === LETTER || last === DIGIT) this.space();
  }

  private space(): void {
    const end = this.skeleton.ends[this.skeleton.length - 1]!;
    this.skeleton.add(SPACE, end, end);
  }

  private endOfLine(start: number): number {
    const { text } = this;
    let at = start;
    while (at < text.length && text.charCodeAt(at) !== LINE_FEED && text.charCodeAt(at) !== RETURN) at++;
    return at;
  }

  private blockComment(start: number): number {
    const close = this.text.indexOf("*/", start + 2);
    if (close >= 0) return this.comment(start, close + 2);
    this.report(start, start + 2, "this comment is never closed", "end it with `*/`");
    return this.text.length;
  }

  private comment(start: number, end: number): number {
    JML_MARKER.lastIndex = start;
    const mayBeJml = JML_MARKER.test(this.text);
    if (mayBeJml || this.hasDirectives) {
      const span = this.span(start, end);
      const text = this.written.slice(span.start, span.end);
      if (mayBeJml) this.scan.annotationComments.push({ ...span, text });
      if (text.includes("ownlint-ignore")) this.scan.directives.push({ ...span, text });
    }
    return end;
  }

  private span(start: number, end: number): Span {
    return this.offsets === undefined ? { start, end } : { start: this.offsets[start]!, end: this.offsets[end]! };
  }

  private report(start: number, end: number, message: string, help?: string): void {
    const { problems } = this.scan;
    if (problems.push(syntaxProblem(this.span(start, end), message, help)) <= MAXIMUM_LEXICAL_ERRORS) return;
    const first = problems[0]!;
    this.abandon({
      ...syntaxProblem(first, `this is not Java source: ${first.message}, and many more such faults follow`),
      note: "the file is not checked",
      help: "if it is binary or a template, exclude it",
    });
  }

  private abandon(problem: Problem): void {
    this.scan.problems = [problem];
    this.scan.abandoned = true;
  }
}
