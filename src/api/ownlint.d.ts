// The package's public interface. It is shipped as it stands, so it imports nothing.

export interface Options {
  /** Files or folders. The default is the configuration's paths, or the working folder. */
  paths?: string[];
  /** The folder that paths are relative to, in options and in results. */
  cwd?: string;
  /** The configuration file. The default is the nearest ownlint.config.json. */
  config?: string;
  /** The most threads to use. */
  jobs?: number;
  /** `false` neither reads nor writes the cache. */
  cache?: boolean;
}

export interface CheckOptions extends Options {
  /** Rules or groups. */
  select?: string[];
  ignore?: string[];
  /** A baseline file, or `false` to disregard the configured one. */
  baseline?: string | false;
}

export interface VerifyOptions extends CheckOptions {
  codeMath?: "safe" | "java" | "bigint";
  /** Seconds for each method. */
  timeout?: number;
}

export interface GraphOptions extends Options {
  kind?: "ownership" | "modules" | "depends";
  format?: "dot" | "svg" | "mermaid" | "json" | "gexf";
  /** Draw only this module, package, class or field, and what is within `depth` edges of it. */
  focus?: string;
  depth?: number;
}

/** Lines and columns count from 1. The end is exclusive. */
export interface Place {
  file: string;
  line: number;
  column: number;
  endLine: number;
  endColumn: number;
}

export interface Finding extends Place {
  rule: string;
  severity: "error" | "warning";
  message: string;
  notes: string[];
  help?: string;
  related: (Place & { message: string })[];
  /** Unchanged when code moves. */
  fingerprint: string;
}

export interface Method {
  name: string;
  file: string;
  line: number;
  status: "proved" | "failed" | "unknown" | "unsupported";
  /** The user's axioms that a proof rests on. */
  axioms?: string[];
}

/** What `--format json` prints. */
export interface Results {
  version: 1;
  findings: Finding[];
  summary: { files: number; errors: number; warnings: number };
}

/** Each of these rejects, with an error that names the cause, where the command would exit with status 2. */
export function check(options?: CheckOptions): Promise<Results>;
export function verify(options?: VerifyOptions): Promise<Results & { methods: Method[] }>;
/** The graph as text in the chosen format. */
export function graph(options?: GraphOptions): Promise<string>;
