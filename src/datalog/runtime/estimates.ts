// Statistics for the planner, from a sample of about √n rows. Sampling is seeded, so plans are reproducible.
import { matches, type Pattern, type Table } from "./table.ts";

interface Sample {
  /** The size of the table when the sample was drawn. */
  size: number;
  offsets: Int32Array;
  answers: Map<string, number>;
}

const samples = new WeakMap<Table, Sample>();
const SMALL_TABLE = 128;
/** Walking a few rows too many is cheaper than building another index. */
const TOLERABLE_FANOUT = 4;

function sampleOf(table: Table): Sample {
  const { size, arity } = table;
  const known = samples.get(table);
  if (known && size <= 2 * known.size) return known;
  const offsets = new Int32Array(size <= SMALL_TABLE ? size : SMALL_TABLE + Math.ceil(3 * Math.sqrt(size)));
  let state = 0x2545f491;
  for (let index = 0; index < offsets.length; index++) {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    offsets[index] = arity * (size <= SMALL_TABLE ? index : (state >>> 0) % size);
  }
  const sample = { size, offsets, answers: new Map<string, number>() };
  samples.set(table, sample);
  return sample;
}

function remembered(table: Table, question: string, answer: (sample: Sample) => number): number {
  const sample = sampleOf(table);
  if (!sample.answers.has(question)) sample.answers.set(question, answer(sample));
  return sample.answers.get(question)!;
}

/** How many rows agree with a typical row on `columns`. Frequent keys weigh more, as they do in a join. */
export function fanout(table: Table, columns: readonly number[]): number {
  if (columns.length === 0) return table.size;
  if (columns.length === table.arity || table.size <= 1) return 1;
  return remembered(table, columns.join(), ({ size, offsets }) => {
    const { cells } = table;
    const keys = new Int32Array(offsets.length);
    for (const column of columns) {
      for (let index = 0; index < keys.length; index++) {
        keys[index] = Math.imul(keys[index]!, 0x2c1b3c6d) + cells[offsets[index]! + column]!;
      }
    }
    const pairs = equalPairs(keys.sort());
    const count = keys.length;
    return size <= SMALL_TABLE ? 1 + pairs / count : Math.max(1, (size * pairs) / (count * (count - 1)));
  });
}

function equalPairs(sorted: Int32Array): number {
  let pairs = 0;
  for (let index = 1, run = 0; index < sorted.length; index++) {
    run = sorted[index] === sorted[index - 1] ? run + 1 : 0;
    pairs += 2 * run;
  }
  return pairs;
}

/** The share of the rows that match, never quite zero. */
export function selectivity(table: Table, pattern: Pattern): number {
  if (table.size === 0 || pattern.every((value) => value === undefined)) return 1;
  return remembered(table, `=${pattern.join()}`, ({ offsets }) => {
    let hits = 0;
    for (const offset of offsets) if (matches(table.cells, offset, pattern)) hits++;
    return Math.max(hits, 0.25) / offsets.length;
  });
}

/** The columns to index for a look-up on `given`. One selective column serves many look-ups, so it is preferred. */
export function keyColumns(table: Table, given: readonly number[]): readonly number[] {
  if (given.length <= 1 || table.size <= SMALL_TABLE || table.hasIndex(given)) return given;
  const selective = given.filter((column) => fanout(table, [column]) <= TOLERABLE_FANOUT);
  const column = selective.find((candidate) => table.hasIndex([candidate])) ?? selective[0];
  return column === undefined ? given : [column];
}
