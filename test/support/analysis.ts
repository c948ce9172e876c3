import { expect } from "vitest";
import { analyze } from "../../src/analysis/analyze.ts";
import { conclude } from "../../src/analysis/conclude.ts";
import { formatText } from "../../src/findings/formats/text.ts";
import { auditAnalysis } from "./audit.ts";
import { project } from "./project.ts";

const MARKER = /[ \t]*\/\/ error: (.*)$/gm;

/** `select` is a comma-separated list, to which `source` is added. */
export function analysisOf(files, { select, configuration, relations, engine, units = true } = {}) {
  const unmarked = Object.entries(files).map(([path, text]) => [
    path,
    typeof text === "string" ? text.replace(MARKER, "") : text,
  ]);
  const cwd = project(Object.fromEntries(unmarked), configuration);
  return analyze(
    { cwd, paths: [], select: select && [...select.split(","), "source"], engine, cache: false },
    { relations, units },
  );
}

export async function findingsOf(files, options?) {
  const analysis = await analysisOf(files, options);
  await auditAnalysis(analysis);
  return (await conclude(analysis)).findings;
}

export async function textOf(files, options?) {
  return formatText(await conclude(await analysisOf(files, options)), false);
}

/** Asserts that the findings are exactly those that trailing `// error: rule, rule` comments name. */
export async function expectFindings(files, options?) {
  const expected = Object.entries(files).flatMap(([path, text]) =>
    text
      .split("\n")
      .flatMap((line, index) =>
        [...line.matchAll(MARKER)].flatMap(([, rules]) =>
          rules.split(",").map((rule) => `${path}:${index + 1} ${rule.trim()}`),
        ),
      ),
  );
  const findings = await findingsOf(files, options);
  const found = findings.map(({ file, line, rule }) => `${file}:${line} ${rule}`);
  const messages = findings.map(({ message }, index) => `${found[index]}: ${message}\n`).join("");
  expect(found.toSorted(), `\n${messages}`).toEqual(expected.toSorted());
  return findings;
}
