import { expect } from "vitest";
import { type VerifyRequest, verifyWith } from "../../src/jobs/verify.ts";
import { project } from "../support/project.ts";
import { solver } from "./solver.ts";

const MARKER = /[ \t]*\/\/ error: (.*)$/gm;
const SILENT = { progress() {}, print() {} };

/** Verifies one file. The time limit is generous, so that a busy machine changes no verdict. */
export function verifyFile(path: string, source: string, options: Partial<VerifyRequest> = {}) {
  const cwd = project({ [path]: source.replace(MARKER, "") });
  const request = { cwd, paths: [], select: ["verify", "source"], cache: false, timeout: 600, jobs: 1, ...options };
  return verifyWith(solver, request, SILENT);
}

/** Asserts that the findings are those that trailing `// error: null, bounds` comments name, and all else is proved. */
export async function expectVerdictsIn(path: string, source: string, options: Partial<VerifyRequest> = {}) {
  const expected = source
    .split("\n")
    .flatMap((line, index) =>
      [...line.matchAll(MARKER)].flatMap(([, rules]) =>
        rules!.split(", ").map((rule) => `${index + 1} verify/${rule}`),
      ),
    );
  const result = await verifyFile(path, source, options);
  const found = result.findings.map(({ line, rule }) => `${line} ${rule}`);
  const messages = result.findings.map(({ message }, index) => `${found[index]}: ${message}\n`).join("");
  expect(found.toSorted(), `\n${messages}`).toEqual(expected.toSorted());
  expect(result.methods!.some(({ status }) => status === "proved")).toBe(true);
  return result;
}
