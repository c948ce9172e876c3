import { listNames, memberName } from "../../names.ts";
import type { ReportContext, Reporter } from "../../reporter.ts";

type UncoveredRead = [clause: number, dependent: string, at: number, field: string];

/** The formula of a depends-clause that would cover the read, as far as the read spells it out. */
function coveringFormula([, , at, field]: UncoveredRead, context: ReportContext): string {
  const [step] = context.match<[number, number]>("step_base", at);
  if (step === undefined || context.match("holder_route", at, "unknown").length > 0) return "…";
  const holder = context.match("this_expression", step[1]).length > 0 ? "this" : context.text(step[1]);
  const isChain = context.match("reach_formula", undefined, undefined, undefined, at).length > 0;
  return isChain ? `ρ(${holder}, Y, $, ${memberName(field)})` : `Y = ${holder}`;
}

function describeRead([, , at, field]: UncoveredRead, context: ReportContext): string {
  const name = memberName(field);
  if (context.match("path_step", at).length === 0) return `this function reads \`${name}\``;
  return `\`${name}\` is read here`;
}

/** One finding for each def-clause, with all that it lacks. */
export const consistencyReporter: Reporter = {
  rule: "depends/consistency",
  reads: ["uncovered_read", "path_step", "step_base", "this_expression", "holder_route", "reach_formula"],
  *report(context) {
    for (const clause of new Set(context.rows<UncoveredRead>("uncovered_read").map(([clause]) => clause))) {
      const reads = context.match<UncoveredRead>("uncovered_read", clause);
      const dependent = memberName(reads[0]![1]);
      const fields = [...new Set(reads.map(([, , , field]) => memberName(field)))];
      const additions = reads.map(
        (read) => `depends ${dependent} on {Y.${memberName(read[3])} | ${coveringFormula(read, context)}};`,
      );
      const them = fields.length === 1 ? "it" : "them";
      yield {
        at: clause,
        message: `the def-clause of \`${dependent}\` reads ${listNames(fields)} where no dependency covers ${them}`,
        notes: [`changing ${them} can change \`${dependent}\`, while proofs take \`${dependent}\` to stay as it is`],
        help: `add ${listNames([...new Set(additions)], 4)}`,
        related: reads.map((read) => ({ at: read[2], message: describeRead(read, context) })),
        cause: { relation: "uncovered_read", tuple: reads[0]! },
        subject: dependent,
      };
    }
  },
};
