import type { Tuple } from "../datalog/api.ts";
import type { Span } from "../program/model/index.ts";
import type { Severity } from "./catalog.ts";

/** A `Node` of the facts, or a span of a file. */
export type Anchor = number | (Span & { path: string });

/** Lines and columns count from 1, columns in UTF-16 code units. The end is exclusive. */
export interface Place {
  file: string;
  line: number;
  column: number;
  endLine: number;
  endColumn: number;
}

/** The tuple whose derivation explains a finding. */
export interface Cause {
  relation: string;
  tuple: Tuple;
  /** The edges of the cycle that the finding shows, which explain it better than a path through its whole component. */
  cycle?: Cause[];
}

/** What a reporter says about one fault. Put names in backticks, and no line numbers, in its texts. */
export interface Diagnosis {
  at: Anchor;
  /** What is wrong. */
  message: string;
  /** A few words beside the marks under the source. */
  label?: string;
  /** Why it matters. */
  notes?: string[];
  /** What to do. */
  help?: string;
  related?: { at: Anchor; message: string }[];
  /** The related places are the steps of a path, in order. */
  isPath?: boolean;
  /** In place of the rule's default. The configuration overrides it. */
  severity?: Severity;
  cause?: Cause;
  /** What tells this fault from others in the same member, for baselines. By default the source text at `at`. */
  subject?: string;
  /** The fault belongs to its file, not to the member where it shows first. It needs a `subject`. */
  spansMembers?: boolean;
  /** The members of a cycle. They identify it in a baseline, wherever its place moves. */
  members?: string[];
  cuts?: Cut[];
}

/** One of the edges whose removal breaks a cycle, with the place of its first reference. */
export interface Cut extends Place {
  from: string;
  to: string;
  references: number;
}

export interface RelatedPlace extends Place {
  message: string;
}

export interface Finding extends Place {
  rule: string;
  severity: Severity;
  message: string;
  label?: string;
  notes: string[];
  help?: string;
  related: RelatedPlace[];
  isPath?: boolean;
  members?: string[];
  cuts?: Cut[];
  /** Unchanged when code moves. Equal faults in one member share it. */
  fingerprint: string;
  cause?: Cause;
}

export function compareText(left: string, right: string): number {
  return left < right ? -1 : left > right ? 1 : 0;
}

export function comparePlaces(left: Place, right: Place): number {
  return compareText(left.file, right.file) || left.line - right.line || left.column - right.column;
}

export function compareFindings(left: Finding, right: Finding): number {
  return comparePlaces(left, right) || compareText(left.rule, right.rule) || compareText(left.message, right.message);
}
