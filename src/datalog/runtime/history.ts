import type { Rule } from "../ir.ts";

/**
 * Which rule added which rows of a relation, and when. A run of a rule appends one range of rows,
 * so this is an entry for each run and nothing for each tuple. It is all that proofs need.
 */
export class History {
  /** The rows that were loaded or written as facts. */
  private readonly given: number;
  private readonly ends: number[] = [];
  private readonly times: number[] = [];
  private readonly rules: Rule[] = [];

  constructor(given: number) {
    this.given = given;
  }

  record(rule: Rule, time: number, size: number): void {
    this.ends.push(size);
    this.times.push(time);
    this.rules.push(rule);
  }

  origin(row: number): { rule: Rule; time: number } | undefined {
    if (row < this.given) return undefined;
    const run = countBelow(this.ends, row + 1);
    return { rule: this.rules[run]!, time: this.times[run]! };
  }

  sizeBefore(time: number): number {
    return this.ends[countBelow(this.times, time) - 1] ?? this.given;
  }
}

function countBelow(ascending: number[], bound: number): number {
  let [low, high] = [0, ascending.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (ascending[middle]! < bound) low = middle + 1;
    else high = middle;
  }
  return low;
}
