import { partsOf, type Term } from "./terms.ts";

/** Numbers terms, so that those that are built alike get the same number. Two quantifiers are never alike. */
export class Shapes {
  private readonly numbers = new Map<unknown, number>();
  private readonly shapes = new Map<Term, number>();

  of(term: Term): number {
    const known = this.shapes.get(term);
    if (known !== undefined) return known;
    const shape = this.identify(`${this.head(term)}(${partsOf(term).map((part) => this.of(part))})`);
    this.shapes.set(term, shape);
    return shape;
  }

  /** A number for anything else, by identity. */
  identify(thing: unknown): number {
    if (!this.numbers.has(thing)) this.numbers.set(thing, this.numbers.size);
    return this.numbers.get(thing)!;
  }

  private head(term: Term): string {
    switch (term.kind) {
      case "literal":
        return `${term.value}`;
      case "operation":
        return term.operator;
      case "theory":
        return term.name.includes("%sort") ? `#${this.identify(term)}` : term.name;
      default:
        return `#${this.identify(term.kind === "application" ? term.symbol : term)}`;
    }
  }
}
