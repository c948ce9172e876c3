import type { DatabaseOptions, Tuple, Value } from "../api.ts";
import { type Atom, isVariable } from "../ir.ts";
import { keyColumns } from "./estimates.ts";
import type { Program } from "./program.ts";
import { SymbolTable } from "./symbols.ts";
import { givenColumns, type Pattern, Table } from "./table.ts";

/** About where code of its own wins back, for a join, the time that V8 takes to optimize it. */
const GENERATION_COST = 2_000_000;

/** The tables of one database, and the translation between values and cells. */
export class Store {
  readonly program: Program;
  readonly generateFrom: number;
  readonly symbols = new SymbolTable();
  readonly tables = new Map<string, Table>();
  private readonly constants = new Map<Atom, Pattern>();

  constructor(program: Program, { generateFrom = GENERATION_COST }: DatabaseOptions) {
    this.generateFrom = generateFrom;
    this.program = program;
  }

  table(relation: string): Table {
    if (!this.tables.has(relation))
      this.tables.set(relation, new Table(this.program.relation(relation).columns.length));
    return this.tables.get(relation)!;
  }

  constantsOf(atom: Atom): Pattern {
    if (!this.constants.has(atom)) {
      const pattern = atom.operands.map((operand) =>
        operand === null || isVariable(operand) ? undefined : this.symbols.encode(operand.constant),
      );
      this.constants.set(atom, pattern);
    }
    return this.constants.get(atom)!;
  }

  /** The numbers of the rows that match. A value of the wrong base matches nothing. */
  select(relation: string, values: readonly (Value | undefined)[]): number[] {
    const { columns } = this.program.relation(relation);
    if (values.length > columns.length) throw new Error(`\`${relation}\` has only ${columns.length} columns`);
    const table = this.table(relation);
    const given = givenColumns(values);
    if (given.length === 0) return Array.from({ length: table.size }, (_, row) => row);
    if (given.some((column) => (typeof values[column] === "string") !== (columns[column]!.base === "symbol")))
      return [];
    const pattern = values.map((value) => (value === undefined ? undefined : this.symbols.encode(value)));
    return table.select(pattern, keyColumns(table, given));
  }

  decode(relation: string, column: number, cell: number): Value {
    return this.program.relation(relation).columns[column]!.base === "symbol" ? this.symbols.texts[cell]! : cell;
  }

  /** Gives the tuple in a row. */
  reader(relation: string, table = this.table(relation)): (row: number) => Tuple {
    const isSymbol = this.program.relation(relation).columns.map(({ base }) => base === "symbol");
    const { texts } = this.symbols;
    return (row) =>
      isSymbol.map((symbol, column) => {
        const cell = table.cells[row * table.arity + column]!;
        return symbol ? texts[cell]! : cell;
      });
  }
}
