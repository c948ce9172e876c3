import { DatalogError } from "../error.ts";
import type { Name } from "./ast.ts";
import { type Token, tokenize } from "./lexer.ts";

const MAXIMUM_NESTING = 200;

/** A position in the tokens of one file. */
export class Cursor {
  private readonly tokens: Token[];
  private index = 0;
  private depth = 0;

  constructor(file: string, text: string) {
    this.tokens = tokenize(file, text.replace(/^\uFEFF/, "").replace(/\r\n?/g, "\n"));
  }

  peek(ahead = 0): Token {
    return this.tokens[Math.min(this.index + ahead, this.tokens.length - 1)]!;
  }

  next(): Token {
    const token = this.peek();
    this.index++;
    return token;
  }

  sees(text: string, ahead = 0): boolean {
    const token = this.peek(ahead);
    return token.text === text && token.kind !== "string";
  }

  accept(text: string): boolean {
    const found = this.sees(text);
    if (found) this.index++;
    return found;
  }

  expect(text: string, expected = `\`${text}\``): void {
    if (!this.accept(text)) throw this.unexpected(expected);
  }

  take(kind: Token["kind"], expected: string): Token {
    if (this.peek().kind !== kind) throw this.unexpected(expected);
    return this.next();
  }

  unexpected(expected: string): DatalogError {
    const { kind, text, at } = this.peek();
    const found = kind === "end" ? "the end of the file" : kind === "string" ? "a string" : `\`${text}\``;
    return new DatalogError(at, `expected ${expected}, found ${found}`);
  }

  name(expected: string): Name {
    if (this.peek().kind === "keyword") throw reservedWord(this.peek());
    const { text, at } = this.take("name", expected);
    return { text, at };
  }

  qualifiedName(expected: string): Name {
    const name = this.name(expected);
    while (this.accept(".")) name.text += `.${this.name("a name").text}`;
    return name;
  }

  separated<T>(separator: string, element: () => T): T[] {
    const elements = [element()];
    while (this.accept(separator)) elements.push(element());
    return elements;
  }

  parenthesized<T>(element: () => T): T[] {
    this.expect("(");
    const elements = this.sees(")") ? [] : this.separated(",", element);
    this.expect(")", "`,` or `)`");
    return elements;
  }

  /** How far ahead the token after the `)` that matches the next token is. */
  distancePastParentheses(): number {
    let open = 0;
    let ahead = 0;
    do {
      if (this.sees("(", ahead)) open++;
      else if (this.sees(")", ahead)) open--;
    } while (this.peek(ahead++).kind !== "end" && open > 0);
    return ahead;
  }

  /** Keeps every later walk over the tree within the stack. */
  nested<T>(parse: () => T): T {
    if (++this.depth > MAXIMUM_NESTING) {
      throw new DatalogError(this.peek().at, `more than ${MAXIMUM_NESTING} levels of nesting`);
    }
    const result = parse();
    this.depth--;
    return result;
  }
}

export function reservedWord({ text, at }: Token): DatalogError {
  return new DatalogError(at, `\`${text}\` is a reserved word in Soufflé; choose another name`);
}
