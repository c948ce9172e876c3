import picocolors from "picocolors";
import { expect, test } from "vitest";
import { Derivations } from "../../src/explain/derivation.ts";
import { withoutDerivation } from "../../src/explain/manual.ts";
import { RULES } from "../../src/findings/catalog.ts";
import { reportContext } from "../../src/findings/collect.ts";
import { REPORTERS } from "../../src/findings/reporters/index.ts";
import { analysisOf } from "../support/analysis.ts";
import { exampleOf } from "./manual-examples.ts";

const DATALOG_RULES = [...new Set(REPORTERS.map(({ rule }) => rule))];

test.each(DATALOG_RULES)("%s fires on the example of its page, and is explained down to the source", async (rule) => {
  const { files, configuration } = exampleOf(rule);
  const { program, database, places, diagnoses } = await analysisOf(files, { select: rule, configuration });
  const found = diagnoses.filter((diagnosis) => diagnosis.rule === rule);
  expect(found.length, diagnoses.map(({ message }) => message).join("\n")).toBeGreaterThan(0);
  for (const { cause } of found) {
    const derivations = new Derivations(program, database, reportContext(database, places, []));
    const root = derivations.steps[derivations.add(cause, Number.POSITIVE_INFINITY)];
    expect(root.because.length, root.text).toBeGreaterThan(0);
    expect(derivations.steps.some(({ at }) => at && at.file in files)).toBe(true);
    for (const { text } of derivations.steps) expect(text).not.toMatch(/undefined|NaN|``/);
  }
});

test.each(Object.keys(RULES).filter((rule) => !DATALOG_RULES.includes(rule)))(
  "%s is explained by its origin",
  (rule) => {
    expect(rule).toMatch(/^(source|verify)\//);
    const text = withoutDerivation(rule, { colors: picocolors.createColors(false), width: 1000 });
    expect(text).toContain(rule.startsWith("verify/") ? "The prover found this" : "while the source was read");
    expect(text).toMatch(/`: \S.+\. `ownlint explain /);
  },
);
