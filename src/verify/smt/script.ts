import { bitsOf, contains, partsOf, type Sort, type Term, word } from "../language/index.ts";
import { bitVectorEncoding } from "./bit-vectors.ts";
import { call, type IntegerEncoding, type Operation } from "./encoding.ts";
import { integerEncoding } from "./integers.ts";
import { Inventory } from "./inventory.ts";

export interface Query {
  formulas: readonly Term[];
  /** Asserted under the names `premise-0`, `premise-1` and so on, for an unsatisfiable core. */
  premises: readonly Term[];
  /** The terms whose values will be asked for. */
  observed: readonly Term[];
}

export interface Script {
  /** Declarations and assertions in SMT-LIB 2.6. */
  text: string;
  observed: string[];
  /** Whether a model of the script may be none of the query. */
  approximated: boolean;
}

/** A pattern may consist of applications only. One that has lost that shape to constant folding is left out. */
const isPattern = (term: Term): boolean =>
  partsOf(term).length > 0 &&
  !contains(
    term,
    (part) =>
      part.kind === "operation" && (part.sort.kind === "bool" || part.operator === "ite") && part.operator !== "select",
  );

class Writer {
  readonly sorts: string[] = [];
  readonly definitions: string[] = [];
  private readonly names = new Map<object, string>();
  private readonly counts = new Map<string, number>();
  private readonly inventory: Inventory;
  private readonly integers: IntegerEncoding;

  constructor(inventory: Inventory, integers: IntegerEncoding) {
    this.inventory = inventory;
    this.integers = integers;
  }

  /** Only letters and digits of a user's name get through, and the suffix keeps it apart from every reserved word. */
  name(thing: object, hint: string): string {
    const known = this.names.get(thing);
    if (known) return known;
    const stem = hint.replace(/[^A-Za-z0-9]+/g, "_").replace(/^(?![A-Za-z])/, "x");
    const count = this.counts.get(stem) ?? 0;
    this.counts.set(stem, count + 1);
    this.names.set(thing, `${stem}@${count}`);
    return `${stem}@${count}`;
  }

  sort(sort: Sort): string {
    switch (sort.kind) {
      case "bool":
        return "Bool";
      case "int":
        return this.integers.sort(sort);
      case "array":
        return call("Array", this.sort(sort.index), this.sort(sort.element));
      case "theory":
        return call(sort.name, ...sort.parameters.map((parameter) => this.sort(parameter)));
      case "declared":
        if (!this.names.has(sort)) this.sorts.push(`(declare-sort ${this.name(sort, sort.name)} 0)`);
        return this.name(sort, sort.name);
    }
  }

  term(term: Term): string {
    const shared = this.inventory.uses.get(term)! > 1 && partsOf(term).length > 0 && !this.inventory.open.has(term);
    if (!shared) return this.spell(term);
    if (!this.names.has(term)) {
      const text = this.spell(term);
      this.definitions.push(`(define-fun ${this.name(term, "shared")} () ${this.sort(term.sort)} ${text})`);
    }
    return this.name(term, "shared");
  }

  private as(term: Term, sort: Sort): string {
    return sort.kind === "int" ? this.integers.convert(this.term(term), term.sort, sort) : this.term(term);
  }

  private spell(term: Term): string {
    switch (term.kind) {
      case "variable":
        throw new TypeError(`the variable ${term.name} stands outside a procedure's body`);
      case "bound":
        return this.name(term, term.name);
      case "literal":
        return typeof term.value === "bigint" ? this.integers.literal(term.value, term.sort) : `${term.value}`;
      case "application": {
        const operands = term.operands.map((operand, index) => this.as(operand, term.symbol.parameters[index]!));
        return call(this.name(term.symbol, term.symbol.name), ...operands);
      }
      case "theory":
        return call(
          term.name.replace("%sort", () => this.sort(term.sort)),
          ...term.operands.map((operand) => this.term(operand)),
        );
      case "operation":
        return this.operation(term);
      case "quantifier": {
        const variables = term.variables.map((each) => `(${this.name(each, each.name)} ${this.sort(each.sort)})`);
        const patterns = term.patterns
          .filter((pattern) => pattern.every(isPattern))
          .map((pattern) => `:pattern (${pattern.map((part) => this.term(part)).join(" ")})`);
        const body = patterns.length > 0 ? call("!", this.term(term.body), ...patterns) : this.term(term.body);
        return call(term.quantifier, `(${variables.join(" ")})`, body);
      }
    }
  }

  private operation(term: Operation): string {
    const { operator, operands } = term;
    const first = operands[0]!;
    const sorted = (sorts: Sort[]) => call(operator, ...operands.map((each, index) => this.as(each, sorts[index]!)));
    switch (operator) {
      case "not":
      case "and":
      case "or":
      case "=>":
        return `(${operator} ${operands.map((operand) => this.term(operand)).join(" ")})`;
      case "narrow":
        return this.as(first, term.sort);
      case "ite":
        return sorted([first.sort, term.sort, term.sort]);
      case "select":
      case "store":
        return sorted(first.sort.kind === "array" ? [first.sort, first.sort.index, first.sort.element] : []);
      case "=":
      case "distinct": {
        const widest = word(Math.max(...operands.map(({ sort }) => bitsOf(sort) ?? 0)));
        return sorted(operands.map(({ sort }) => (sort.kind === "int" ? widest : sort)));
      }
      default:
        return this.integers.operation(
          term,
          operands.map((operand) => this.term(operand)),
        );
    }
  }
}

/** `linear` is an abstraction of `integers`. `bit-vectors` is the same as `integers` unless the query gains from it. */
export type Encoding = "linear" | "integers" | "bit-vectors";

export function writeScript({ formulas, premises, observed }: Query, encoding: Encoding): Script {
  const inventory = new Inventory([...formulas, ...premises, ...observed]);
  const bitVectors = encoding === "bit-vectors" && inventory.bitwise && inventory.bounded;
  const integers = bitVectors
    ? bitVectorEncoding
    : integerEncoding(inventory.dividesUnderQuantifier, encoding === "linear");
  const writer = new Writer(inventory, integers);
  const symbols = [...inventory.symbols].reverse();
  const declarations = symbols.map((symbol) => {
    const parameters = symbol.parameters.map((sort) => writer.sort(sort)).join(" ");
    return `(declare-fun ${writer.name(symbol, symbol.name)} (${parameters}) ${writer.sort(symbol.result)})`;
  });
  const assertions = [
    ...premises.map((premise, index) => `(! ${writer.term(premise)} :named premise-${index})`),
    ...[...new Set([...symbols.flatMap(({ axioms }) => axioms), ...formulas])].map((formula) => writer.term(formula)),
  ].map((formula) => `(assert ${formula})`);
  const observedTexts = observed.map((term) => writer.term(term));
  return {
    text: [writer.sorts, integers.prelude(), declarations, writer.definitions, assertions].flat().join("\n"),
    observed: observedTexts,
    approximated: (inventory.approximated && !bitVectors) || (inventory.nonlinear && encoding === "linear"),
  };
}
