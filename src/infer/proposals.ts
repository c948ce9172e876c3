import type { Relations } from "../datalog/api.ts";
import type { Places } from "../findings/places.ts";
import {
  type FieldDeclaration,
  type MethodDeclaration,
  type SourceUnit,
  type Span,
  walk,
} from "../program/model/index.ts";

export const PROPOSAL_RELATIONS = ["proposed_pure", "proposed_rep", "proposed_creation"];

/** One modifier for one member, with all the places that have to carry it. */
export interface Proposal {
  kind: "rep" | "pure";
  name: string;
  path: string;
  /** The lines of the member. Comments are put inside lines, so no line moves. */
  firstLine: number;
  lastLine: number;
  offsets: number[];
  /** What the comment may say, the best first. */
  choices: string[];
}

/** JML's modifiers stand with Java's, before any type parameters. */
function modifierOffset({ typeParameters, result }: MethodDeclaration, text: string): number {
  return typeParameters[0] ? text.lastIndexOf("<", typeParameters[0].start) : result!.start;
}

function spanKey({ start, end }: Span): string {
  return `${start}-${end}`;
}

/** Finds the places in one file for what the rules propose. */
export function proposalsFor(unit: SourceUnit, text: string, relations: Relations, places: Places): Proposal[] {
  const { path } = unit;
  const fields: FieldDeclaration[] = [];
  const methods: MethodDeclaration[] = [];
  const createdTypes = new Map<string, number>();
  for (const module of unit.modules) {
    walk(module, (node) => {
      if (node.kind === "field") fields.push(node);
      else if (node.kind === "method") methods.push(node);
      else if ((node.kind === "new" || node.kind === "new-array") && node.typeReference) {
        createdTypes.set(spanKey(node), node.typeReference.start);
      }
    });
  }
  const about = ({ name, start, end }: FieldDeclaration | MethodDeclaration) => {
    const { line, endLine } = places.place({ path, start, end });
    return { name, path, firstLine: line, lastLine: endLine };
  };

  const proposals: Proposal[] = [];
  for (const method of methods) {
    if (method.key === undefined || relations.match("proposed_pure", [method.key]).length === 0) continue;
    proposals.push({ kind: "pure", ...about(method), offsets: [modifierOffset(method, text)], choices: ["pure"] });
  }
  for (const field of fields) {
    if (field.key === undefined) continue;
    const { start } = field.typeReference;
    const rows = relations.match("proposed_rep", [field.key]).toSorted((one, other) => +one[1]! - +other[1]!);
    // In `int[] a, b;` one comment would speak for both.
    if (rows.length === 0 || fields.some((other) => other !== field && other.typeReference.start === start)) continue;
    const creations = relations
      .match("proposed_creation", [field.key])
      .map(([, creation]) => places.span(creation as number))
      .flatMap((span) => (span.path === path ? (createdTypes.get(spanKey(span)) ?? []) : []));
    const choices = rows.map(([, , modifiers]) => modifiers as string);
    proposals.push({ kind: "rep", ...about(field), offsets: [start, ...creations], choices });
  }
  return proposals;
}

/** The text with each proposal's best choice written in. */
export function withProposals(text: string, proposals: readonly Proposal[]): string {
  const comments = new Map(
    proposals.flatMap(({ offsets, choices }) => offsets.map((at) => [at, choices[0]!] as const)),
  );
  let result = "";
  let copied = 0;
  for (const [offset, words] of [...comments].sort(([one], [other]) => one - other)) {
    result += `${text.slice(copied, offset)}/*@ ${words} @*/ `;
    copied = offset;
  }
  return result + text.slice(copied);
}
