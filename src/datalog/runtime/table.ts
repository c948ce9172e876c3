// Relations are rows of integers, laid end to end and only ever appended to.
// So "the tuples that were new in the last round" is a range of rows, and row numbers order derivations.

const MULTIPLIER = 0x9e3779b1 | 0;
/** Keys that differ only in these low bits of their first column get neighbouring buckets, which suits dense ids. */
const NEIGHBOUR_BITS = 6;

export function hashRow(cells: Int32Array, offset: number, columns: Int32Array): number {
  if (columns.length === 0) return 0;
  const first = cells[offset + columns[0]!]!;
  let mixed = Math.imul(first >>> NEIGHBOUR_BITS, MULTIPLIER);
  for (let index = 1; index < columns.length; index++) {
    mixed = Math.imul(mixed ^ (mixed >>> 15) ^ cells[offset + columns[index]!]!, MULTIPLIER);
  }
  return (first + (mixed ^ (mixed >>> 15))) | 0;
}

/** `hashRow` as statements of generated code, which leave the result in the variable `hash`. */
export function hashCode([first, ...others]: string[]): string {
  return [
    `hash = Math.imul(${first} >>> ${NEIGHBOUR_BITS}, ${MULTIPLIER});`,
    ...others.map((key) => `hash = Math.imul(hash ^ (hash >>> 15) ^ ${key}, ${MULTIPLIER});`),
    `hash = (${first} + (hash ^ (hash >>> 15))) | 0;`,
  ].join("\n");
}

const MOST_ROWS = 2 ** 26;
const NO_ROWS = new Int32Array(0);

/** Chains the rows whose key columns hash alike, the newest first. A reader must still compare the keys. */
export class Index {
  readonly columns: Int32Array;
  /** The newest row of each bucket, or -1. Its length is a power of two. */
  heads = NO_ROWS;
  /** For each row, the one before it in its bucket, or -1. */
  next = NO_ROWS;
  /** The number of rows entered. */
  covered = 0;

  constructor(columns: readonly number[]) {
    this.columns = Int32Array.from(columns);
  }

  /** Enters the rows added since the last call, with room for `capacity` rows in all. */
  update({ cells, arity, size }: Table, capacity = size): void {
    if (capacity > this.next.length || this.heads === NO_ROWS) {
      const buckets = 2 ** (32 - Math.clz32(Math.max(capacity, 16) - 1));
      // New arrays, as a running join may be reading the old ones.
      this.heads = new Int32Array(buckets).fill(-1);
      this.next = new Int32Array(buckets);
      this.covered = 0;
    }
    const { heads, next, columns } = this;
    const mask = heads.length - 1;
    for (let row = this.covered; row < size; row++) {
      const bucket = hashRow(cells, row * arity, columns) & mask;
      next[row] = heads[bucket]!;
      heads[bucket] = row;
    }
    this.covered = size;
  }
}

/** A column without a value matches anything. */
export type Pattern = readonly (number | undefined)[];

export class Table {
  readonly arity: number;
  /** Always has room for one more row, where the next candidate is written. */
  cells: Int32Array;
  size = 0;
  private readonly allColumns: number[];
  private readonly indexes = new Map<string, Index>();
  private unique: Index;

  constructor(arity: number) {
    this.arity = arity;
    this.cells = new Int32Array(arity * 4);
    this.allColumns = Array.from({ length: arity }, (_, column) => column);
    this.unique = new Index(this.allColumns);
  }

  get bytes(): number {
    const indexes = [this.unique, ...this.indexes.values()];
    return indexes.reduce((sum, index) => sum + index.heads.byteLength * 2, this.cells.byteLength);
  }

  /** Keeps the row written after the last one, unless it is a duplicate. */
  commit(): void {
    const { cells, arity, size, unique } = this;
    if (size >= unique.next.length) this.growUnique();
    const { heads, next } = unique;
    const offset = size * arity;
    const bucket = hashRow(cells, offset, unique.columns) & (heads.length - 1);
    for (let row = heads[bucket]!; row >= 0; row = next[row]!) {
      let column = 0;
      while (column < arity && cells[row * arity + column] === cells[offset + column]) column++;
      if (column === arity) return;
    }
    next[size] = heads[bucket]!;
    heads[bucket] = size;
    this.size = unique.covered = size + 1;
    if (offset + 2 * arity > cells.length) this.resize(Math.min(2 * (size + 1), MOST_ROWS));
  }

  add(row: readonly number[]): void {
    this.cells.set(row, this.size * this.arity);
    this.commit();
  }

  addAll(chunks: Int32Array[]): void {
    const { arity } = this;
    const capacity = chunks.reduce((rows, chunk) => rows + chunk.length / (arity || 1), this.size);
    this.resize(capacity);
    this.unique.update(this, capacity);
    const { cells } = this;
    for (const chunk of chunks) {
      for (let from = 0; from < chunk.length; from += arity || 1) {
        const to = this.size * arity;
        for (let column = 0; column < arity; column++) cells[to + column] = chunk[from + column]!;
        this.commit();
      }
    }
  }

  /** Frees what only adding rows needs. */
  seal(): void {
    if (this.size < 1024) return;
    if (this.cells.length > 1.25 * this.size * this.arity) this.resize(this.size);
    if (this.arity > 1) this.unique = new Index(this.allColumns);
  }

  /** The index on some columns, given in ascending order. It may be behind: see `Index.update`. */
  index(columns: readonly number[]): Index {
    if (columns.length === this.arity) return this.unique;
    const key = columns.join();
    if (!this.indexes.has(key)) this.indexes.set(key, new Index(columns));
    return this.indexes.get(key)!;
  }

  hasIndex(columns: readonly number[]): boolean {
    const index = columns.length === this.arity ? this.unique : this.indexes.get(columns.join());
    return index !== undefined && index.covered > 0;
  }

  /** The rows that match, in ascending order, found through the index on `key`, a subset of the given columns. */
  select(pattern: Pattern, key: readonly number[]): number[] {
    const index = this.index(key);
    index.update(this);
    const { heads, next, columns } = index;
    const scratch = this.size * this.arity;
    for (const column of key) this.cells[scratch + column] = pattern[column]!;
    const rows = [];
    for (let row = heads[hashRow(this.cells, scratch, columns) & (heads.length - 1)]!; row >= 0; row = next[row]!) {
      if (matches(this.cells, row * this.arity, pattern)) rows.push(row);
    }
    return rows.reverse();
  }

  private growUnique(): void {
    if (this.size >= MOST_ROWS) throw new RangeError(`more than ${MOST_ROWS.toLocaleString("en-US")} tuples`);
    this.unique.update(this, this.size < 1 << 16 ? 4 * this.size : this.size + 1);
  }

  private resize(rows: number): void {
    const cells = new Int32Array((rows + 1) * this.arity);
    cells.set(this.cells.subarray(0, this.size * this.arity));
    this.cells = cells;
  }
}

export function matches(cells: Int32Array, offset: number, pattern: Pattern): boolean {
  for (let column = 0; column < pattern.length; column++) {
    if (pattern[column] !== undefined && pattern[column] !== cells[offset + column]) return false;
  }
  return true;
}

export function givenColumns(pattern: readonly unknown[]): number[] {
  return pattern.flatMap((value, column) => (value === undefined ? [] : column));
}
