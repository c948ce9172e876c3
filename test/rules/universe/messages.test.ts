import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { expectFindings, textOf } from "../../support/analysis.ts";
import { machine, shelf } from "./support.ts";

test("the examples in the manual give the findings that they name", async () => {
  const rulePages = readdirSync("docs/rules/universe").map((name) => `docs/rules/universe/${name}`);
  const files = ["docs/universes.md", ...rulePages].map((page, index) => {
    const [, example] = /```java\n(.*?)```/s.exec(readFileSync(page, "utf8"));
    return [
      `p${index}/Example.java`,
      `package p${index}; ${example.replaceAll("// universe/", "// error: universe/")}`,
    ];
  });
  const findings = await expectFindings(Object.fromEntries(files), { select: "universe" });
  expect(new Set(findings.map(({ rule }) => rule)).size).toBe(rulePages.length);
});

test("a message says where a universe that is not written comes from", async () => {
  const java = machine(`
  static Part last;
  static void remember(Part part) { last = part; }
  private @Rep List<@Rep Part> mine;
  Part inferred() { Part part = new Part(); own = part; return part; }
  void mixed(boolean b) { Part part = b ? own : lent; part.polish(); }
  void foreign(Machine other) { other.own.twin.weight++; }
  void borrowed() { lent = lent.heavier(own); }
  void shared() { remember(own); }
  void element(List<Part> parts) { parts.add(own); }
  void each(List<Part> parts) { for (@Rep Part part : parts) mine.forEach(parts::add); }
  List<Part> copy() { return new ArrayList<>(mine); }`);
  const book = shelf(
    "  public int twice() { this.lent = this.common.pooled; }\n  public Jar hand() { result = this.own; }",
  );
  expect(await textOf({ ...java, ...book }, { select: "universe" })).toMatchSnapshot();
});
