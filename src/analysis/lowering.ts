import type { Problem, SourceUnit } from "../program/model/index.ts";
import { messageOf } from "../support/user-error.ts";
import { languageOf } from "../workspace/discovery.ts";

async function lowerText(path: string, text: string): Promise<SourceUnit> {
  // A run loads the front ends of the languages that it meets, and no others.
  if (languageOf(path) === "mojave") return (await import("../frontends/mojave/lower.ts")).lowerMojave(path, text);
  const { unit, annotationComments } = await (await import("../frontends/java/lower.ts")).lowerJava(path, text);
  if (annotationComments.length > 0) {
    await (await import("../frontends/jml/attach.ts")).attachJml(unit, text, annotationComments);
  }
  return unit;
}

export function emptyUnit(path: string, problem: Problem): SourceUnit {
  return { path, language: languageOf(path), modules: [], problems: [problem], directives: [] };
}

/** A fault of ownlint's own on one file is reported there, so that the other files are still checked. */
export function failureProblem(error: unknown): Problem {
  if (process.env.OWNLINT_DEBUG) throw error;
  const place = { start: 0, end: 0, note: "nothing in this file was checked" };
  if (error instanceof RangeError)
    return { ...place, rule: "source/limit", message: `the file is too complex: ${error.message}` };
  return {
    ...place,
    rule: "source/unreadable",
    message: `ownlint failed on this file: ${messageOf(error)}`,
    help: "this is a bug in ownlint; exclude the file in the configuration until it is fixed",
  };
}

export async function lowerSource(
  path: string,
  { text, problem }: { text: string; problem?: Problem },
): Promise<SourceUnit> {
  if (problem) return emptyUnit(path, problem);
  try {
    return await lowerText(path, text);
  } catch (error) {
    return emptyUnit(path, failureProblem(error));
  }
}
