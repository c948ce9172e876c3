import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { analyze } from "../../src/analysis/analyze.ts";
import { conclude } from "../../src/analysis/conclude.ts";
import { project, writeFiles } from "../support/project.ts";

const FIELDS =
  "private final int[] days = {1}; private final int[] hours = {2}; void tick() { days[0]++; hours[0]++; }";
const DAYS = "public int[] days() { return days; }";
const HOURS = "public int[] hours() { return hours; }";
const clock = (...members) => ({ "Clock.java": `package time;\npublic class Clock {\n${members.join("\n")}\n}\n` });
const ring = (...names) =>
  Object.fromEntries(
    names.map((name, index) => [
      `${name}.java`,
      `package ${name}; public class C { ${names[(index + 1) % names.length]}.C next; }`,
    ]),
  );

async function check(cwd, options = {}, request = {}) {
  return conclude(await analyze({ cwd, paths: [], cache: false, ...request }), {
    baseline: "baseline.json",
    ...options,
  });
}

async function baselined(files) {
  const cwd = project(files);
  expect((await check(cwd, { writeBaseline: true })).summary.baselined).toBeGreaterThan(0);
  return cwd;
}

const entries = (cwd) => JSON.parse(readFileSync(join(cwd, "baseline.json"), "utf8")).findings;

it("survives moved lines, reordered members, added lambdas and a moved file", async () => {
  const cwd = await baselined(clock(FIELDS, DAYS, HOURS));
  rmSync(join(cwd, "Clock.java"));
  const lambda = "Runnable a = () -> {}, b = new Runnable() { public void run() {} };";
  writeFiles(cwd, {
    "src/Clock.java": clock("\n\n", lambda, HOURS.replace("{", "{\n Runnable c = () -> {};\n"), DAYS, FIELDS)[
      "Clock.java"
    ],
  });
  expect(await check(cwd)).toMatchObject({ findings: [], summary: { baselined: 2, staleBaselineEntries: 0 } });
});

it("survives the renumbering of anonymous classes", async () => {
  const supplier =
    "public java.util.function.Supplier<int[]> s() { return new java.util.function.Supplier<>() { public int[] get() { return days; } }; }";
  const cwd = await baselined(clock(FIELDS, supplier));
  writeFiles(cwd, clock("Object first = new Object() {};", FIELDS, supplier));
  expect(await check(cwd)).toMatchObject({ findings: [], summary: { staleBaselineEntries: 0 } });
});

it("reports a new finding, also one that reads like an accepted one", async () => {
  const cwd = await baselined(clock(FIELDS, DAYS));
  writeFiles(cwd, clock(FIELDS, DAYS, DAYS.replace("days()", "again()")));
  expect((await check(cwd)).findings.map(({ line }) => line)).toEqual([5]);
});

it("prunes what is mended, and accepts nothing new", async () => {
  const cwd = await baselined(clock(FIELDS, DAYS));
  writeFiles(cwd, clock(FIELDS, HOURS));
  expect((await check(cwd)).summary.staleBaselineEntries).toBe(1);
  expect((await check(cwd, { pruneBaseline: true })).findings).toHaveLength(1);
  expect(entries(cwd)).toEqual([]);
});

it("keeps the entries that a run could not have found", async () => {
  const cwd = await baselined({ ...clock(FIELDS, DAYS), "Other.java": "class Other {}" });
  await check(cwd, { pruneBaseline: true }, { select: ["order"] });
  await check(cwd, { writeBaseline: true }, { paths: ["Other.java"] });
  writeFiles(cwd, { "Clock.java": "class {" });
  await check(cwd, { pruneBaseline: true });
  expect(entries(cwd).map(({ rule }) => rule)).toEqual(["leak/return"]);
});

it("accepts a cycle that shrinks, but not one that grows", async () => {
  const cwd = await baselined(ring("a", "b", "c"));
  writeFiles(cwd, ring("a", "b"));
  expect((await check(cwd, { pruneBaseline: true })).findings).toEqual([]);
  writeFiles(cwd, ring("a", "b", "c"));
  expect((await check(cwd)).findings.map(({ rule }) => rule)).toEqual(["order/cycle"]);
});

it("leaves a baseline that it cannot read as it is", async () => {
  const cwd = project({ ...clock(FIELDS, DAYS), "baseline.json": '{"version": 9}' });
  await expect(check(cwd, { writeBaseline: true })).rejects.toThrow("baseline.json: `version` is 9");
  expect(readFileSync(join(cwd, "baseline.json"), "utf8")).toBe('{"version": 9}');
  await expect(check(cwd, { baseline: "absent.json" })).rejects.toThrow("there is no baseline absent.json");
});
