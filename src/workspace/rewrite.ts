import { UserError } from "../support/user-error.ts";
import { decode, type Encoding, encode } from "./encoding.ts";
import { writeAtomically } from "./files.ts";
import { readContent } from "./sources.ts";

/** A change to a file, in the file's own encoding. */
export interface Rewrite {
  path: string;
  encoding: Encoding;
  before: Buffer;
  after: Buffer;
}

/** It is an error if the file no longer has the text `before`, or if writing that text would alter its bytes. */
export function prepareRewrite(cwd: string, change: { path: string; before: string; after: string }): Rewrite {
  const { path } = change;
  const { bytes, problem } = readContent({ cwd }, path);
  if (problem) throw new UserError(`${path}: ${problem.message}`);
  const { text, encoding } = decode(bytes);
  if (text !== change.before) throw new UserError(`${path} changed while it was being analysed; run the command again`);
  if (!encode(text, encoding).equals(bytes)) {
    throw new UserError(`${path} is not valid ${encoding.charset}, so it cannot be changed without loss`);
  }
  return { path, encoding, before: bytes, after: encode(change.after, encoding) };
}

/** Changes all the files or, where one cannot be written, puts the others back. */
export function applyRewrites(cwd: string, rewrites: readonly Rewrite[]): void {
  const written: Rewrite[] = [];
  try {
    for (const rewrite of rewrites) {
      writeAtomically(cwd, rewrite.path, rewrite.after);
      written.push(rewrite);
    }
  } catch (error) {
    for (const { path, before } of written) writeAtomically(cwd, path, before);
    throw error;
  }
}
