// All that can be drawn of a program, as plain data. The report embeds it, and draws from it in the browser.
// Names are qualified and dotted, as a user writes them.
import type { Severity } from "../findings/catalog.ts";

export interface Located {
  file: string;
  line: number;
}

export interface AtlasModule {
  name: string;
  kind: "module" | "package";
  /** The module that the configuration counts this package as. */
  group?: string;
}

export interface AtlasClass extends Located {
  name: string;
  /** The name without its module. */
  label: string;
  module: string;
  form: string;
  /** A local or anonymous class. */
  isLocal?: boolean;
  /** Its superclass in the program, or else an interface. */
  supertype?: string;
}

export interface AtlasField extends Located {
  name: string;
  label: string;
  /** A class, or a Mojave module. */
  holder: string;
  module: string;
  type: string;
  kind: "field" | "abstract field" | "invariant";
  isStatic?: boolean;
}

/** `reference` is a field of plain Java that is not representation. */
export type Ownership = "rep" | "peer" | "readonly" | "reference";
export type Origin = "declared" | "inferred" | "default";

export interface Reference {
  field: string;
  target: string;
  /** The target is an element or a type argument of the field's type. */
  isElement?: boolean;
  ownership: Ownership;
  origin: Origin;
  /** The `S` of the book's `rep<S>`. */
  universeOf?: string;
}

/** `from` comes after `to` in the validity order. The place is that of the first reason. */
export interface Ordering extends Located {
  from: string;
  to: string;
  kind: "imports" | "extends" | "uses";
  weight: number;
  isCut?: boolean;
  /** The configured layers forbid it. */
  isForbidden?: boolean;
}

export interface InitializerCycle {
  classes: string[];
  /** Empty where the cycle is too large to draw. */
  triggers: [from: string, to: string][];
}

export interface Dependency extends Located {
  /** `d1`, `d2` and so on, in the order of the source. */
  id: string;
  from: string;
  to: string;
  clause: string;
  condition: string;
  guards: string[];
}

/** What a finding is about. */
export interface Mark {
  rule: string;
  severity: Severity;
  /** The modules, classes and fields that it stands in or concerns. */
  subjects: string[];
  /** The id of a depends-clause. */
  clause?: string;
}

export interface Atlas {
  modules: AtlasModule[];
  classes: AtlasClass[];
  fields: AtlasField[];
  references: Reference[];
  orderings: Ordering[];
  /** The members of each cyclic component of the validity order. */
  cycles: string[][];
  initializerCycles: InitializerCycle[];
  dependencies: Dependency[];
  /** One for each finding, in the findings' order. */
  marks: Mark[];
}

/** The classes that are counted: all but the local and anonymous ones. */
export function namedClasses({ classes }: Atlas): AtlasClass[] {
  return classes.filter(({ isLocal }) => !isLocal);
}
