import type { Value } from "../api.ts";

/** Numbers each distinct string, so that every cell of a relation is an integer. */
export class SymbolTable {
  readonly texts: string[] = [];
  private readonly numbers = new Map<string, number>();

  intern(text: string): number {
    let number = this.numbers.get(text);
    if (number === undefined) {
      number = this.texts.push(text) - 1;
      this.numbers.set(text, number);
    }
    return number;
  }

  encode(value: Value): number {
    return typeof value === "string" ? this.intern(value) : value;
  }
}
