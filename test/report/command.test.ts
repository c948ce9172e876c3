import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { decodeData } from "../../src/report/data.ts";
import { ownlint, project } from "../support/project.ts";
import { AWKWARD, PROGRAM } from "./support.ts";

const dataOf = (html) => decodeData(html.match(/id="report-data">(.*?)<\/script>/s)[1]);

test("the report holds the findings of check, each with a derivation, and the same bytes every time", () => {
  const cwd = project(PROGRAM);
  const { status, stderr } = ownlint(cwd, ["report"]);
  expect([status, stderr]).toEqual([1, "wrote ownlint-report.html: 1 error and 3 warnings in 4 files\n"]);
  const html = readFileSync(join(cwd, "ownlint-report.html"), "utf8");
  const { findings, steps, sources } = dataOf(html);
  const brief = ({ rule, file, line, message }) => [rule, file, line, message];
  expect(findings.map(brief)).toEqual(
    JSON.parse(ownlint(cwd, ["check", "--format", "json"]).stdout).findings.map(brief),
  );
  expect(findings.map(({ derivation }) => steps[derivation].kind)).toEqual(Array(4).fill("derived"));
  expect(new Map(sources).get("shop/Till.java").find(([line]) => line === 5)[1]).toContain(AWKWARD);
  expect(html.match(/<\/?script|<!--/gi)).toEqual(["<script", "</script", "<script", "</script"]);
  expect(ownlint(cwd, ["report", "-o", "-"]).stdout === html).toBe(true);
});

test("only the shown lines of the source are embedded, and a long line is cut around its finding", () => {
  const source = `// a secret\n\n\n\npublic class Wide { private int[] cells = new int[1]; /*${"x".repeat(5000)}*/ public int[] cells() { return cells; } }`;
  const { status, stdout } = ownlint(project({ "Wide.java": source }), ["report", "-o", "-", "--title", "<b>"]);
  const [, text, skipped] = dataOf(stdout).sources[0][1].at(-1);
  expect([status, text.endsWith("return cells; } }"), text.length < 250, skipped > 4000]).toEqual([
    0,
    true,
    true,
    true,
  ]);
  expect([stdout.includes("a secret"), stdout.includes("<title>&lt;b&gt; ")]).toEqual([false, true]);
});
