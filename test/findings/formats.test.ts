import { createRequire } from "node:module";
import Ajv from "ajv-draft-04";
import addFormats from "ajv-formats";
import { expect, it } from "vitest";
import { conclude } from "../../src/analysis/conclude.ts";
import { formatGithub } from "../../src/findings/formats/github.ts";
import { formatJson } from "../../src/findings/formats/json.ts";
import { formatSarif } from "../../src/findings/formats/sarif.ts";
import { formatText } from "../../src/findings/formats/text.ts";
import { analysisOf, textOf } from "../support/analysis.ts";
import { LEAKY, UNDECLARED } from "../support/samples.ts";

const FILES = {
  "my, shop/Cart%.java": LEAKY,
  "a.mojave": UNDECLARED,
  "p/P.java": "package p; public class P { q.Q q; }",
  "q/Q.java": "package q; public class Q { p.P p; }",
};
const resultOf = async (files) => conclude(await analysisOf(files));

it("prints JSON with the documented fields", async () => {
  const { version, findings, summary } = JSON.parse(formatJson(await resultOf({ "a.mojave": UNDECLARED })));
  expect({ version, files: summary.files }).toEqual({ version: 1, files: 1 });
  expect(findings).toMatchObject([
    {
      rule: "order/undeclared",
      severity: "error",
      file: "a.mojave",
      line: 4,
      column: 29,
      endLine: 4,
      endColumn: 33,
      related: expect.any(Array),
    },
  ]);
});

it("prints SARIF that its schema accepts, with code flows and fingerprints", async () => {
  const schema = createRequire(import.meta.url)("@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json");
  const validate = addFormats(new Ajv({ strict: false, unicodeRegExp: false })).compile(schema);
  const log = JSON.parse(formatSarif(await resultOf(FILES)));
  expect(validate(log), JSON.stringify(validate.errors)).toBe(true);
  expect(validate({ ...log, runs: [{}] })).toBe(false);
  const { results, tool } = log.runs[0];
  expect(results.map(({ ruleIndex }) => tool.driver.rules[ruleIndex].id)).toEqual([
    "order/undeclared",
    "leak/return",
    "order/cycle",
  ]);
  expect(results[1].locations[0].physicalLocation.artifactLocation.uri).toBe("my%2C%20shop/Cart%25.java");
  expect(results[1].codeFlows[0].threadFlows[0].locations.length).toBeGreaterThan(1);
  expect(new Set(results.map(({ partialFingerprints }) => partialFingerprints["ownlint/v1"])).size).toBe(3);
});

it("prints one escaped workflow command for each finding", async () => {
  const lines = formatGithub(await resultOf(FILES))
    .trimEnd()
    .split("\n");
  expect(lines).toHaveLength(4);
  expect(lines[0]).toMatch(/^::error file=a\.mojave,line=4,endLine=4,col=29,endColumn=33,title=order\/undeclared::/);
  expect(lines[1]).toMatch(/^::warning file=my%2C shop\/Cart%25\.java,line=8,/);
});

it("puts the marks under the source past tabs and wide letters", async () => {
  const text = await textOf({ "a.mojave": "module M;\npublic class 漢字 {\tprivate Nope x; }" });
  expect(text).toContain(" 2 | public class 漢字 {    private Nope x; }\n   |                                ^^^^");
});

it("cuts a very long line to the part around the mark", async () => {
  const text = await textOf({
    "a.mojave": `module M; public class C { ${" ".repeat(5000)}private Nope x;${" ".repeat(5000)}}`,
  });
  expect(text).toContain("private Nope x;");
  expect(Math.max(...text.split("\n").map((line) => line.length))).toBeLessThan(160);
});

it("lets no control character of the source reach the terminal", async () => {
  const result = await resultOf({ "a\x1b[2J.mojave": UNDECLARED.replace("größe; }", "$& // \x1b[31m \u202e") });
  for (const output of [formatText(result, false), formatGithub(result)]) {
    expect(output).toContain("a\ufffd[2J.mojave");
    expect([...output].filter((letter) => "\x1b\u202e".includes(letter))).toEqual([]);
  }
});
