// Random methods in the book's form, for a class with a representation, abstract fields and an invariant. Each
// stands on one line, and may call the first few.

import type { Choices } from "./choices.ts";

const LIBRARY = `module CELL;
public class Cell {
  private int stored;
  public abstract Int content;
  private def content by $(this.stored);
  private depends content on {Y.stored | Y = this};
  public int put(int v) public pre this = C && v = V; post $(C.content) = V; modifies {this.content}; { this.stored = v; }
  public int get() readonly public pre $(this.content) = V; post result = V; { result = this.stored; }
}
module METER imports CELL;
public class Meter {
  private rep<this> Cell cell;
  private int floor;
  public readonly Cell seen;
  public Meter other;
  public abstract Int level;
  private def level by $(this.cell) = null ? 0 : $($(this.cell).content);
  private depends level on {Y.cell | Y = this};
  private depends level on {Y.content | Y = $(this.cell)};
  public abstract Int base;
  private def base by $(this.floor);
  private depends base on {Y.floor | Y = this};
  public invariant sound;
  private def sound by 0 <= $(this.floor) <= ($(this.cell) = null ? 0 : $($(this.cell).content));
  private depends sound on {Y.cell | Y = this};
  private depends sound on {Y.floor | Y = this};
  private depends sound on {Y.content | Y = $(this.cell)};`;

export class BookProgram {
  private readonly names: string[] = [];

  constructor(private readonly choices: Choices) {}

  /** The driver meets every `req`, on meters that know each other and a cell outside. */
  text(methods: readonly { name: string; text: string }[], calls: readonly string[]): string {
    const driver = calls.flatMap((name) => [0, 2, 1].map((v) => `${v === 1 ? "b" : "a"}.${name}(${v});`)).join(" ");
    const setup = "Meter a = new Meter(), b = new Meter(); a.other = b; a.seen = new Cell();";
    const main = `} module Main imports METER; class Start { public static int main() { ${setup} ${driver} } }`;
    return [LIBRARY, ...methods.map(({ text }) => text), main].join("\n");
  }

  method(name: string): { name: string; text: string } {
    const { choices } = this;
    const promise = choices.chance(50)
      ? "true"
      : choices.pick(["result >= 0", "$(M.level) >= L", "$(M.level) = L + V", "$(M.base) <= $(M.level)"]);
    const frame = ["this.level", "this.base"].filter(() => choices.chance(85)).join(", ");
    const clauses = `req v >= 0; public pre this = M && v = V && $(this.level) = L; post ${promise}; modifies {${frame}};`;
    const body = choices.several(1, 2, () => this.statement()).join(" ");
    this.names.push(name);
    return { name, text: `public int ${name}(int v) ${clauses} { ${body} }` };
  }

  private statement(): string {
    const { choices } = this;
    const number = () => choices.pick(["0", "1", "v", "v", "v - 1", "this.floor", "this.floor + v", "this.floor - 1"]);
    const guarded = (reference: string, action: string) =>
      choices.chance(80) ? `if (${reference} != null) { ${action} }` : action;
    const call = (target: string) =>
      this.names.length > 0 ? `${target}.${choices.pick(this.names.slice(0, 3))}(${number()});` : "";
    return choices.pick([
      () => `{ rep<this> Cell c = new rep<this> Cell(); c.put(${number()}); this.cell = c; }`,
      () => guarded("this.cell", `this.cell.put(${choices.pick(["this.cell.get() + ", ""])}${number()});`),
      () => guarded("this.cell", `result = this.cell.get() - (${number()});`),
      () => `this.floor = ${number()};`,
      () => `result = 6 / (${number()}${choices.pick(["", " + 1"])});`,
      () => `assert ${choices.pick([`${number()} >= 0`, `$(this.level) >= ${number()}`])};`,
      () => `{ readonly Cell r = this.${choices.pick(["cell", "seen"])}; rep<this> Cell c = (rep<this> Cell) r; }`,
      () => call("this"),
      () => `{ int before = this.floor; ${call("this")} assert this.floor == before; }`,
      () => guarded("this.other", `result = this.other.floor;`),
    ])();
  }
}
