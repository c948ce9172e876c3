import type { Tuple } from "../../../datalog/api.ts";
import type { Diagnosis } from "../../finding.ts";
import type { ReportContext, Reporter } from "../../reporter.ts";

interface Grouping<Row> {
  rule: Reporter["rule"];
  relation: string;
  alsoReads?: string[];
  /** Rows with equal causes are one fault, as when a clause reads one field twice. No cause: another rule's row. */
  causeOf(row: Row, context: ReportContext): unknown[] | undefined;
  describe(row: Row, context: ReportContext): Diagnosis;
}

/** One diagnosis for each cause, from its first row. */
export function firstOfEach<Row extends Tuple>(grouping: Grouping<Row>): Reporter {
  const { rule, relation, alsoReads = [], causeOf, describe } = grouping;
  return {
    rule,
    reads: [relation, ...alsoReads],
    *report(context) {
      const seen = new Set<string>();
      for (const tuple of context.rows<Row>(relation)) {
        const cause = JSON.stringify(causeOf(tuple, context));
        if (cause === undefined || seen.has(cause)) continue;
        seen.add(cause);
        yield { cause: { relation, tuple }, ...describe(tuple, context) };
      }
    },
  };
}

/** The declaration of a member as a related place, where it has one. */
export function declaration(key: string | undefined, message: string, context: ReportContext): Diagnosis["related"] {
  const at = key === undefined ? undefined : context.declaredAt(key);
  return at === undefined ? [] : [{ at, message }];
}
