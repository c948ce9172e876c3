import type { Proposal } from "./proposals.ts";

/** A finding that the proposals have brought about. */
export interface Objection {
  rule: string;
  path: string;
  line: number;
  /** The names in the code that is marked, then in the member around it. */
  names: ReadonlySet<string>[];
  /** The files of its related places. */
  relatedPaths: string[];
}

/**
 * The proposals that most likely caused an objection. A wrong guess costs a proposal but never lets an error through,
 * because what remains is checked again.
 */
function blamed(objection: Objection, proposals: readonly Proposal[]): readonly Proposal[] {
  const { rule, path, line, names, relatedPaths } = objection;
  const inFile = proposals.filter((proposal) => proposal.path === path);
  const around = inFile.filter(({ firstLine, lastLine }) => firstLine <= line && line <= lastLine);
  const fields = inFile.filter(({ kind }) => kind === "rep");
  const related = proposals.filter((proposal) => relatedPaths.includes(proposal.path));
  const namedAmong = (some: readonly Proposal[]) => names.map((used) => some.filter(({ name }) => used.has(name)));
  const suspects = [
    ...(rule === "universe/purity" ? [around.filter(({ kind }) => kind === "pure")] : []),
    ...namedAmong(fields),
    around,
    ...(rule === "universe/purity" ? [] : [fields]),
    ...namedAmong(related),
    inFile,
    related,
    ...namedAmong(proposals),
  ];
  return suspects.find((some) => some.length > 0) ?? proposals;
}

/** Each blamed proposal moves on to its next choice, or is dropped. */
export function withdraw(objections: readonly Objection[], proposals: readonly Proposal[]): Proposal[] {
  const faulty = new Set(objections.flatMap((objection) => blamed(objection, proposals)));
  return proposals
    .map((proposal) => (faulty.has(proposal) ? { ...proposal, choices: proposal.choices.slice(1) } : proposal))
    .filter(({ choices }) => choices.length > 0);
}
