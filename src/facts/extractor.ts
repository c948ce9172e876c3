import type { SourceUnit, Span } from "../program/model/index.ts";

/** A span stands for its `Node`; the same object always gives the same number. */
export type FactValue = string | number | Span;

export interface FactSink {
  /** Whether a selected rule reads the relation. `add` drops the others, so this only saves work. */
  wants(relation: string): boolean;
  /** A fact may name the nodes of its own file only. Other files are reached through keys. */
  add(relation: string, ...values: FactValue[]): void;
}

/**
 * Turns one resolved unit into facts. Facts are cached by file, so an extractor may read, of other files, only the
 * signatures of the declarations that the unit's resolved links point to.
 */
export interface Extractor {
  /** The input relations that it fills. It runs only where a selected rule reads one of them. */
  relations: readonly string[];
  /** `specified` is Mojave, and the Java that annotations bear on: see `Detail`. */
  scope: "all" | "java" | "mojave" | "specified";
  /** Whether it also sees the units that hold library signatures. */
  includesLibraries?: boolean;
  extract(unit: SourceUnit, facts: FactSink): void;
}
