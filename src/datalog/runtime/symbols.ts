import type { Value } from "../api.ts";

const MOST_COMPUTED_CHARACTERS = 100_000_000;

/** Numbers each distinct string, so that every cell of a relation is an integer. */
export class SymbolTable {
  readonly texts: string[] = [];
  private readonly numbers = new Map<string, number>();
  private computedCharacters = 0;

  intern(text: string): number {
    let number = this.numbers.get(text);
    if (number === undefined) {
      number = this.texts.push(text) - 1;
      this.numbers.set(text, number);
    }
    return number;
  }

  /** For the result of a functor, of which a recursion can make ever longer ones. */
  internComputed(text: string): number {
    const known = this.texts.length;
    const number = this.intern(text);
    if (number === known) this.computedCharacters += text.length;
    if (this.computedCharacters <= MOST_COMPUTED_CHARACTERS) return number;
    throw new RangeError(`more than ${MOST_COMPUTED_CHARACTERS.toLocaleString("en-US")} characters of new symbols`);
  }

  encode(value: Value): number {
    return typeof value === "string" ? this.intern(value) : value;
  }
}
