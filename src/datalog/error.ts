import { UserError } from "../support/user-error.ts";

/** Lines and columns count from 1. */
export interface Position {
  file: string;
  line: number;
  column: number;
}

/** A fault in a Datalog program. The message starts with the position; `reason` is the rest. */
export class DatalogError extends UserError implements Position {
  override readonly name = "DatalogError";
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly reason: string;

  constructor({ file, line, column }: Position, reason: string) {
    super(`${file}:${line}:${column}: ${reason}`);
    this.file = file;
    this.line = line;
    this.column = column;
    this.reason = reason;
  }
}

export function unsupported(at: Position, feature: string): DatalogError {
  return new DatalogError(at, `unsupported Soufflé feature: ${feature}`);
}
