// Writes a join as nested JavaScript loops over typed arrays.
// The code holds only numbered names: tables, indexes and constants are passed in, so no text of a rule can enter it.
import {
  type Aggregate,
  type Atom,
  type Computation,
  isVariable,
  type Literal,
  type Operand,
  type Test,
  type Variable,
  variablesOf,
} from "../ir.ts";
import { library, signatureOf } from "./functors.ts";
import { indexFor, type Join, type JoinRequest } from "./join.ts";
import { planJoin } from "./planner.ts";
import type { Store } from "./store.ts";
import { givenColumns, hashCode, type Index, type Table } from "./table.ts";

/** Rules of the same shape share their code, and with it the work of the JIT compiler. */
const generated = new Map<string, (...parameters: unknown[]) => number[] | undefined>();

/** Where generation stands within one body. */
interface Block {
  order: Literal[];
  bound: Set<Variable>;
  wanted: Variable[];
  /** Every solution counts, even one that repeats the wanted values. */
  exhaustive: boolean;
  /** The innermost loop that can change a wanted value. */
  decisiveLoop?: string;
  innermostLoop?: string;
}

export class JoinGenerator {
  private readonly order: Literal[];
  private readonly store: Store;
  private readonly request: JoinRequest;
  private readonly tables: Table[] = [];
  private readonly indexes: [Table, Index][] = [];
  private readonly constants: number[] = [];
  private readonly prologue: string[] = [];
  private readonly rows = new Map<Literal, string>();
  private names = 0;

  constructor(store: Store, request: JoinRequest, order: Literal[]) {
    this.store = store;
    this.request = request;
    this.order = order;
  }

  /** A join that adds a row to `head` for each solution. */
  inserting(head: Table, operands: Operand[]): Join {
    const table = this.table(head);
    return this.finish(({ decisiveLoop }) =>
      [
        `const cells = ${table}.cells, offset = ${table}.size * ${head.arity};`,
        ...operands.map((operand, column) => `cells[offset + ${column}] = ${this.value(operand)};`),
        `${table}.commit();`,
        decisiveLoop ? `continue ${decisiveLoop};` : "return;",
      ].join("\n"),
    );
  }

  /** A join that returns, for the first solution, the rows of `atoms` and then the wanted values. */
  finding(atoms: Atom[]): Join {
    const values = this.request.wanted.map((variable) => this.value(variable));
    return this.finish(() => `return [${[...atoms.map((atom) => this.rows.get(atom)), ...values]}];`);
  }

  private finish(solution: (block: Block) => string): Join {
    const { given, wanted } = this.request;
    for (const [index, variable] of given.entries()) this.prologue.push(`const v${variable} = given[${index}];`);
    const loops = this.literals({ order: this.order, bound: new Set(given), wanted, exhaustive: false }, 0, solution);
    const code = `"use strict";\nlet hash = 0;\n${this.prologue.join("\n")}\n${loops}`;
    if (!generated.has(code)) {
      const parameters = "tables, indexes, constants, symbols, library, limits, start, given";
      generated.set(code, new Function(parameters, code) as () => undefined);
    }
    const run = generated.get(code)!;
    const { tables, indexes, constants } = this;
    const { symbols } = this.store;
    const bareIndexes = indexes.map(([, index]) => index);
    return (limits, start, values) => {
      for (const [table, index] of indexes) index.update(table);
      return run(tables, bareIndexes, constants, symbols, library, limits, start, values);
    };
  }

  private literals(block: Block, position: number, solution: (block: Block) => string): string {
    const literal = block.order[position];
    if (!literal) return solution(block);
    const fresh = variablesOf(literal).filter((variable) => !block.bound.has(variable));
    const rest = (loop = block.innermostLoop) => {
      const decisiveLoop = fresh.some((variable) => block.wanted.includes(variable)) ? loop : block.decisiveLoop;
      const bound = new Set([...block.bound, ...fresh]);
      return this.literals({ ...block, bound, decisiveLoop, innermostLoop: loop }, position + 1, solution);
    };
    switch (literal.kind) {
      case "atom": {
        const later = [...block.wanted, ...block.order.slice(position + 1).flatMap(variablesOf)];
        const oneRowSuffices = !block.exhaustive && !fresh.some((variable) => later.includes(variable));
        return this.scan(literal, block.bound, (loop) => (oneRowSuffices ? `${rest()}\nbreak;` : rest(loop)));
      }
      case "absent": {
        const label = this.name("absent");
        return `${label}: {\n${this.scan(literal, block.bound, () => `break ${label};`)}\n${rest()}\n}`;
      }
      case "test":
        return this.test(literal, fresh[0], rest());
      case "compute":
        return this.computation(literal, fresh.length > 0, rest);
      case "aggregate":
        return this.aggregate(literal, fresh.length > 0, rest());
    }
  }

  /** A loop over the rows that agree with the atom. */
  private scan(atom: Atom, bound: Set<Variable>, body: (loop: string) => string): string {
    const table = this.store.table(atom.relation);
    const [row, loop] = [this.name("row"), this.name("loop")];
    this.rows.set(atom, row);
    const keys = atom.operands.map((operand) =>
      operand === null || (isVariable(operand) && !bound.has(operand)) ? undefined : this.value(operand),
    );
    const cells = this.hoist("cells", `${this.table(table)}.cells`);
    const introduced = new Set<Operand>();
    const steps = atom.operands.flatMap((operand, column) => {
      const cell = `${cells}[${row} * ${table.arity} + ${column}]`;
      if (operand === null) return [];
      if (keys[column] || introduced.has(operand)) return `if (${cell} !== ${keys[column] ?? `v${operand}`}) continue;`;
      introduced.add(operand);
      return `const v${operand} = ${cell};`;
    });
    return `${this.loopHeader(atom, keys, row, loop)}\n${steps.join("\n")}\n{\n${body(loop)}\n}\n}`;
  }

  private loopHeader(atom: Atom, keys: (string | undefined)[], row: string, loop: string): string {
    const table = this.store.table(atom.relation);
    const position = this.request.bounded.indexOf(atom);
    const limit = position < 0 ? undefined : this.hoist("limit", `limits[${position}]`);
    const chosen = indexFor(atom, givenColumns(keys), this.request, this.store);
    if (!chosen) {
      const start = atom === this.request.delta ? "start" : 0;
      const end = limit ?? this.hoist("size", `${this.table(table)}.size`);
      return `${loop}: for (let ${row} = ${start}; ${row} < ${end}; ${row}++) {`;
    }
    const index = `indexes[${this.indexes.push([table, chosen]) - 1}]`;
    const heads = this.hoist("heads", `${index}.heads`);
    const next = this.hoist("next", `${index}.next`);
    const mask = this.hoist("mask", `${heads}.length - 1`);
    return [
      hashCode(Array.from(chosen.columns, (column) => keys[column]!)),
      `${loop}: for (let ${row} = ${heads}[hash & ${mask}]; ${row} >= 0; ${row} = ${next}[${row}]) {`,
      limit ? `if (${row} >= ${limit}) continue;` : "",
    ].join("\n");
  }

  private test({ operator, operands, textual }: Test, fresh: Variable | undefined, rest: string): string {
    if (fresh !== undefined) {
      return `{\nconst v${fresh} = ${this.value(operands[operands[0] === fresh ? 1 : 0])};\n${rest}\n}`;
    }
    const isEquality = operator === "=" || operator === "!=";
    const [left, right] = operands.map((operand) => this.decoded(operand, textual === true && !isEquality));
    const not = operator.startsWith("!") ? "!" : "";
    let condition = `${left} ${isEquality ? `${not || "="}==` : operator} ${right}`;
    if (operator.endsWith("contains")) condition = `${not}${right}.includes(${left})`;
    if (operator.endsWith("match")) condition = `${not}library.match(${left}, ${right})`;
    return `if (${condition}) {\n${rest}\n}`;
  }

  private computation(literal: Computation, binds: boolean, rest: (loop?: string) => string): string {
    const { functor, operands, result, textual } = literal;
    const signature = signatureOf(functor, operands.length)!;
    const isText = (base: string | undefined) => (base ? base === "symbol" : textual === true);
    const code = signature.code(
      ...operands.map((operand, index) => this.decoded(operand, isText(signature.parameters[index]))),
    );
    const value = this.name("value");
    if (functor === "range") {
      const loop = this.name("loop");
      return `${loop}: for (const ${value} of ${code}) ${bind(result, value, binds, rest(loop))}`;
    }
    const cell = isText(signature.result) ? `symbols.internComputed(${code})` : code;
    const guard = signature.partial ? `if (${value} !== undefined) ` : "";
    return `const ${value} = ${cell};\n${guard}${bind(result, value, binds, rest())}`;
  }

  /** Results are remembered for each group, or comparing every member with its group's result would be quadratic. */
  private aggregate(aggregate: Aggregate, binds: boolean, rest: string): string {
    const { operator, target, body, operands, distinct, result } = aggregate;
    const isTotal = operator === "count" || operator === "sum";
    const wanted = [target, ...(distinct ?? [])].filter(isVariable);
    const { order } = planJoin({ body, given: operands, wanted, repeated: operands.length > 0 }, this.store);
    const [value, seen, item] = [this.name("value"), this.name("seen"), this.value(target)];
    const known = this.hoist("known", "new Map()");
    const skipsRepeats = isTotal && distinct !== undefined;
    const guard = skipsRepeats ? `if (${seen}.size < ${seen}.add(${keyCode(distinct)}).size) ` : "";
    const step = isTotal
      ? `${guard}${value} = (${value} + ${item}) | 0;`
      : `if (${value} === null || ${item} ${operator === "min" ? "<" : ">"} ${value}) ${value} = ${item};`;
    const block = { order, bound: new Set(operands), wanted, exhaustive: isTotal && !skipsRepeats };
    return [
      `let ${value} = ${known}.get(${keyCode(operands)});`,
      `if (${value} === undefined) {`,
      `${value} = ${isTotal ? 0 : null};`,
      skipsRepeats ? `const ${seen} = new Set();` : "",
      this.literals(block, 0, () => step),
      `${known}.set(${keyCode(operands)}, ${value});`,
      "}",
      `if (${value} !== null) ${bind(result, value, binds, rest)}`,
    ].join("\n");
  }

  private value(operand: Operand): string {
    if (isVariable(operand)) return `v${operand}`;
    const index = this.constants.push(this.store.symbols.encode(operand.constant)) - 1;
    return this.hoist("constant", `constants[${index}]`);
  }

  private decoded(operand: Operand, isText: boolean): string {
    return isText ? `symbols.texts[${this.value(operand)}]` : this.value(operand);
  }

  private table(table: Table): string {
    return this.hoist("table", `tables[${this.tables.push(table) - 1}]`);
  }

  private hoist(stem: string, expression: string): string {
    const name = this.name(stem);
    this.prologue.push(`const ${name} = ${expression};`);
    return name;
  }

  private name(stem: string): string {
    return `${stem}${this.names++}`;
  }
}

/** Gives a variable its value, or compares the value with the one it has. */
function bind(variable: Variable, value: string, binds: boolean, rest: string): string {
  return binds ? `{\nconst v${variable} = ${value};\n${rest}\n}` : `{\nif (v${variable} === ${value}) {\n${rest}\n}\n}`;
}

function keyCode(variables: Variable[]): string {
  return variables.map((variable) => `v${variable}`).join(' + "," + ') || "0";
}
