// Random programs in the paper's form: a random validity order, admissible invariants, and procedures that mostly
// follow the protocol. Each procedure stands on one line.

import type { Choices } from "./choices.ts";

const BOX = "module BOX { class Box { int n; rep Box inner; } }";

interface Place {
  /** The modules that can be named. */
  scope: string[];
  exposed: string[];
  callees: string[];
}

export interface Procedure {
  name: string;
  text: string;
}

export class PaperProgram {
  readonly modules = ["A", "B", "C", "D"];
  /** Those that START imports. The others are loaded with them, or only by `fetch`. */
  private readonly imported: string[];
  private readonly headers = new Map<string, { imports: string[]; extends: string[] }>();

  constructor(private readonly choices: Choices) {
    for (const module of this.modules) this.headers.set(module, { imports: ["BOX"], extends: [] });
    for (const [index, later] of this.modules.entries())
      for (const earlier of this.modules.slice(0, index)) {
        const relation = choices.pick(["imports", "extends", "none"]);
        if (relation === "imports") this.headers.get(later).imports.push(earlier);
        if (relation === "extends") this.headers.get(earlier).extends.push(later);
      }
    const first = choices.pick(this.modules);
    this.imported = this.modules.filter((module) => module === first || choices.chance(50));
  }

  /** Everything but START. */
  library(): string {
    const [earlier, later] = [this.choices.pick(["A", "B"]), this.choices.pick(["C", "D"])];
    const late = `module LATE extends ${later} imports ${earlier} { int n; invariant LATE.n >= 0; initializer { LATE.n := ${earlier}.width(); } }`;
    return [BOX, late, ...this.modules.map((module) => this.module(module))].join("\n");
  }

  start(procedures: readonly Procedure[], main = ""): string {
    const lines = procedures.map(({ text }) => text);
    return [`module START imports BOX, ${this.imported.join(", ")} {`, ...lines, main, "}"].join("\n");
  }

  procedure(name: string, length: number): Procedure {
    const callees = this.imported.flatMap((module) => [`${module}.widen(${this.number(module)})`, `${module}.width()`]);
    const place = { scope: this.imported, exposed: [], callees };
    const module = this.choices.pick(this.imported);
    const promise = this.choices.chance(20)
      ? `ensures ${this.choices.pick([`result >= 0`, `${module}.low <= old(${module}.low)`])};`
      : "";
    return {
      name,
      text: `procedure int ${name}() requires START.si = tvalid; ${promise} { ${this.block(place, length, 2)} }`,
    };
  }

  private module(name: string): string {
    const header = this.headers.get(name);
    const relations = (["extends", "imports"] as const).filter((relation) => header[relation].length > 0);
    const optional = [
      `${name}.safe.n >= 0`,
      `${name}.safe.inner.n >= 0`,
      `${name}.note.value >= 0`,
      `(forall BOX.Box x :: x.owner = ${name} ==> x.n >= 0)`,
      `(forall i :: 0 <= i < ${name}.log.length ==> ${name}.log[i] >= 0)`,
    ].filter(() => this.choices.chance(60));
    return `module ${name} ${relations.map((relation) => `${relation} ${header[relation].join(", ")}`).join(" ")} {
      class Note { int value; }
      int low; int high; Note note; rep BOX.Box safe; rep int[] log;
      invariant ${name}.note != null && ${name}.safe != null && ${name}.safe.inner != null && ${name}.log != null && ${name}.log.length = 2;
      invariant ${[`${name}.low <= ${name}.high`, ...optional].join(" && ")};
      initializer {
        ${name}.note := new Note; ${name}.log := new <${name}> int[2]; ${name}.safe := new <${name}> BOX.Box;
        ${name}.safe.inner := new <[${name}.safe, BOX.Box]> BOX.Box; pack ${name}.safe;
      }
      procedure int widen(int by) requires ${name}.si = tvalid && by >= 0; { expose ${name} { ${name}.high := ${name}.high + by; } }
      procedure int width() requires ${name}.si != mutable; ensures result >= 0; { result := ${name}.high - ${name}.low; }
    }`;
  }

  private number(module: string): string {
    return this.choices.pick([
      "0",
      "1",
      "2",
      "-1",
      "result",
      `${module}.high - ${module}.low`,
      `${module}.safe.n`,
      `${module}.note.value - 1`,
    ]);
  }

  private block(place: Place, length: number, depth: number): string {
    return this.choices.several(1, length, () => this.statement(place, depth)).join(" ");
  }

  private statement(place: Place, depth: number): string {
    const { choices } = this;
    const module = choices.pick(place.scope);
    const isExposed = place.exposed.includes(module);
    if (depth > 0 && choices.chance(isExposed ? 3 : place.exposed.length > 0 ? 25 : 65))
      return `expose ${module} { ${this.block({ ...place, exposed: [module, ...place.exposed] }, 3, depth - 1)} }`;
    if (choices.chance(place.exposed.length > 0 ? 75 : 25))
      return this.update(choices.chance(90) ? (place.exposed[0] ?? module) : module);
    const state = choices.pick(["tvalid", "valid", "mutable"]);
    return choices.pick([
      () => `result := ${choices.pick(place.callees)};`,
      () => `result := ${choices.pick(place.callees)};`,
      () => `fetch "${choices.pick(this.modules)}";`,
      () => `fetch "LATE";`,
      () =>
        `assert ${choices.pick([`${module}.si ${choices.pick(["=", "!="])} ${state}`, `${module}.safe.committed`, `${this.number(module)} >= 0`])};`,
      () => `result := 6 / (${this.number(module)}) + ${module}.log[${this.number(module)}];`,
      () => `if (${this.number(module)} > 0) { ${this.update(place.exposed[0] ?? module)} }`,
    ])();
  }

  private update(module: string): string {
    const { choices } = this;
    const [value, safe] = [this.number(module), `${module}.safe`];
    const unpacked = (statement: string) =>
      `${choices.chance(75) ? `unpack ${safe};` : ""} ${statement} ${choices.chance(75) ? `pack ${safe};` : ""}`;
    return choices.pick([
      () => `${module}.${choices.pick(["low", "high"])} := ${module}.${choices.pick(["low", "high"])} + ${value};`,
      () => `${safe}.n := ${value};`,
      () => `${module}.log[${choices.below(2)}] := ${value};`,
      () => `{ ${module}.Note alias := ${module}.note; alias.value := ${value}; }`,
      () => `{ BOX.Box box := new <${module}> BOX.Box; box.n := ${value}; }`,
      () => unpacked(`${safe}.inner.n := ${value};`),
      () => unpacked(`${safe}.inner := new <[${safe}, BOX.Box]> BOX.Box;`),
      () => `{ BOX.Box box := new ${choices.pick(["", `<${module}>`])} BOX.Box; ${safe}.inner := box; }`,
    ])();
  }
}
