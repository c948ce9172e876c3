import type { Diagnosis } from "../../finding.ts";
import { className } from "../../names.ts";
import type { ReportContext } from "../../reporter.ts";

/** What `whyUniverse` reads. */
export const WORD_RELATIONS = ["readonly_origin", "inferred_rep_origin"];

export function isMojave(context: ReportContext, at: number): boolean {
  return context.place(at).file.endsWith(".mojave");
}

/** A universe as the language at `at` spells it. */
export function universeWord(context: ReportContext, at: number, universe: string): string {
  const owner = /^rep<(.*)>$/.exec(universe)?.[1];
  if (owner !== undefined) return `\`rep<${className(owner)}>\``;
  if (universe === "lost" || universe === "foreign") return "`readonly`";
  if (!isMojave(context, at) || universe === "readonly") return `\`${universe}\``;
  return universe === "rep" ? "`rep<this>`" : "ground";
}

export function quoted(context: ReportContext, at: number): string {
  return `\`${context.text(at)}\``;
}

export type ReadonlyReason = "declared" | "foreign" | "mixed" | "lent";

export interface Explanation {
  reason?: ReadonlyReason;
  notes: string[];
}

/** Why a slot is readonly, or rep with no modifier. */
export function whyUniverse(context: ReportContext, slot: number): Explanation {
  const [inferred] = context.match<[number, number]>("inferred_rep_origin", slot);
  if (inferred) {
    const origin = quoted(context, inferred[1]);
    return {
      notes: [`${origin} has no modifier, and is taken to be \`rep\` because it is used with \`rep\` references`],
    };
  }
  const [row] = context.match<[number, number, ReadonlyReason]>("readonly_origin", slot);
  if (row === undefined) return { notes: [] };
  const [, origin, reason] = row;
  const text = quoted(context, origin);
  const note = {
    declared:
      origin === slot ? undefined : `what is reached through ${text} is \`readonly\`, as that is declared to be`,
    foreign: `${text} is \`rep\` in another object than \`this\`, so it is \`readonly\` here`,
    mixed: `${text} holds references with different owners, so it is \`readonly\``,
    lent: `${text} may return an argument that has another owner than its receiver, so it is \`readonly\``,
  }[reason];
  return { reason, notes: note === undefined ? [] : [note] };
}

export function declaration(context: ReportContext, key: string, message: string): Diagnosis["related"] {
  const at = context.declaredAt(key);
  return at === undefined ? [] : [{ at, message }];
}
