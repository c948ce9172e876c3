import type { Tuple, Value } from "../datalog/api.ts";
import type { RuleName } from "./catalog.ts";
import type { Anchor, Diagnosis, Place } from "./finding.ts";

export interface ReportContext {
  /** Sorted, so that both engines give the same findings. */
  rows<Row extends Tuple>(relation: string): Row[];
  /** The sorted rows that agree with `pattern`, where `undefined`, or a missing tail, matches anything. */
  match<Row extends Tuple>(relation: string, ...pattern: (Value | undefined)[]): Row[];
  /** The source text, on one line and shortened. */
  text(at: Anchor): string;
  place(at: Anchor): Place;
  /** Where a declaration's name stands. A library's has no place. */
  declaredAt(key: string): number | undefined;
}

/** Puts tuples into words. It makes no judgement: it drops no violation and adds none. */
export interface Reporter<Rule extends string = RuleName> {
  rule: Rule;
  /** Every relation that it asks the context for. */
  reads: readonly string[];
  report(context: ReportContext): Iterable<Diagnosis>;
}

/**
 * One diagnosis for each row of `relation`, with that row as its cause. Of the diagnoses that a rule gives for one
 * place with one message, the first is kept.
 */
export function eachRow<Row extends Tuple>(
  rule: RuleName,
  relation: string,
  describe: (row: Row, context: ReportContext) => Diagnosis,
  alsoReads: readonly string[] = [],
): Reporter {
  return {
    rule,
    reads: [relation, ...alsoReads],
    report: (context) =>
      context.rows<Row>(relation).map((tuple) => ({ cause: { relation, tuple }, ...describe(tuple, context) })),
  };
}
