import { execFile } from "node:child_process";
import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import fc from "fast-check";
import { expect, it } from "vitest";
import { analyze } from "../../src/analysis/analyze.ts";
import { CLI, ownlint, project, writeFiles } from "../support/project.ts";
import { LEAKY } from "../support/samples.ts";

/** Each file's versions change what the other files' names mean, mostly without those naming it. */
const VERSIONS = {
  "a/Base.java": [
    "package a; public class Base { public int[] data; public int[] get() { return data; } }",
    "package a; public class Base { public int[] data; public int[] get() { return data.clone(); } }",
    "package a; public class Base { public Object data; public Object get() { return data; } }",
    "package a; public class Base { public /*@ rep @*/ int[] data; public /*@ readonly @*/ int[] get() { return data; } }",
    "package a; public class Base {",
  ],
  "a/Part.java": [
    "package a; public class Part extends Base { public Part(Object o) {} }",
    "package a; public class Part extends Base { public Part(Object o) {} public Part(String s) {} }",
    "package a; public class Part { public Part(Object o) {} }",
    null,
  ],
  "b/Part.java": ["package b; public class Part { public int[] get() { return null; } }", null],
  "b/Maker.java": [
    "package b; import a.*; public class Maker { public static Part make() { return null; } public static void on(Sink s) {} public static Pair pair; }",
    "package b; import a.Part; public class Maker { public static Part make() { return null; } public static void on(Sink s) {} public static Pair pair; }",
  ],
  "b/Sink.java": [
    "package b; public interface Sink { void take(a.Part p); }",
    "package b; public interface Sink { void take(a.Base p); }",
  ],
  "b/Pair.java": [
    "package b; public record Pair(a.Base one, String two) {}",
    "package b; public record Pair(String two, a.Base one) {}",
  ],
  "b/Low.java": [
    "package b; public class Low { public static final int N = 1; }",
    "package b; public class Low { public static final int N = c.User.count(); }",
  ],
  "b/High.java": ["package b; public class High { public static final int M = Low.N + 1; }"],
  "c/Limits.java": ["package c; class Limits { static final int TOP = b.High.M; }"],
  "c/Builder.java": ['package c; class Builder { Object made = new a.Part("text"); }'],
  "c/Listener.java": ["package c; class Listener { int[] kept; void m() { b.Maker.on(x -> kept = x.get()); } }"],
  "c/User.java": [
    "package c; public class User { private int[] kept; public static int count() { return 0; } public int[] m() { return kept = b.Maker.m\\u0061ke().get(); } }",
  ],
  "c/Matcher.java": [
    "package c; class Matcher { Object m(Object o) { return o instanceof b.Pair(var x, var y) ? x.get() : null; } }",
  ],
  "d/Extra.java": [null, "package d; public class Extra { c.User user; }"],
};

async function factsOf(cwd, cache) {
  const needs = { relations: "all", rules: () => false };
  const { results, program, database } = await analyze({ cwd, paths: [], cache }, needs);
  const inputs = [...program.relations.values()].filter(({ input }) => input);
  return [
    ...results.map(({ path, problems, facts }) => JSON.stringify([path, problems, facts.spans.join()])),
    ...inputs.map(({ name }) => JSON.stringify([name, ...database.loaded(name)])),
  ];
}

it("gives the facts of a cold run after any series of edits", async () => {
  const edit = fc.constantFrom(
    ...Object.entries(VERSIONS).flatMap(([path, texts]) => (texts.length > 1 ? texts.map((text) => [path, text]) : [])),
  );
  const cwd = project({});
  const apply = ([path, text]) =>
    text === null ? rmSync(join(cwd, path), { force: true }) : writeFiles(cwd, { [path]: text });
  for (const [path, [first]] of Object.entries(VERSIONS)) apply([path, first]);
  for (const step of fc.sample(edit, { seed: 5, numRuns: 60 })) {
    apply(step);
    expect(await factsOf(cwd, true), `after ${step}`).toEqual(await factsOf(cwd, false));
  }
});

it("lowers only the files that an edit bears on", async () => {
  const cwd = project(
    Object.fromEntries(Object.entries(VERSIONS).flatMap(([path, [text]]) => (text ? [[path, text]] : []))),
  );
  const loweredAfter = async (files) => {
    writeFiles(cwd, files);
    let lowered = 0;
    await analyze({ cwd, paths: [] }, {}, ({ stage }) => (lowered += Number(stage === "parsing")));
    return lowered;
  };
  expect(await loweredAfter({})).toBe(13);
  expect(await loweredAfter({})).toBe(0);
  expect(await loweredAfter({ "a/Base.java": VERSIONS["a/Base.java"][1] })).toBe(1);
  expect(
    await loweredAfter({ "a/Base.java": VERSIONS["a/Base.java"][1].replace("{", "{ public void fresh() {}") }),
  ).toBe(1);
  expect(await loweredAfter({ "b/Low.java": VERSIONS["b/Low.java"][1] })).toBe(3);
});

it("gives the same bytes with a corrupt cache, an unwritable one, and concurrent runs", async () => {
  const cwd = project({ "Cart.java": LEAKY, "plain-file": "" });
  const env = { OWNLINT_CACHE_DIR: join(cwd, "cache") };
  const clean = ownlint(cwd, ["check", "--no-cache"], env);
  expect(clean.stdout).toContain("leak/return");
  expect(readdirSync(cwd)).not.toContain("cache");

  const runs = [0, 1, 2].map(() =>
    promisify(execFile)(process.execPath, [CLI, "check"], { cwd, env: { ...process.env, ...env, NO_COLOR: "1" } }),
  );
  for (const { stdout } of await Promise.all(runs)) expect(stdout).toBe(clean.stdout);
  const [pack, ...others] = readdirSync(env.OWNLINT_CACHE_DIR).map((name) => join(env.OWNLINT_CACHE_DIR, name));
  expect(others).toEqual([]);

  const bytes = readFileSync(pack);
  const renamed = Buffer.from(bytes.toString("latin1").replaceAll("Cart.java", "Dart.java"), "latin1");
  expect(renamed).not.toEqual(bytes);
  for (const damaged of [renamed, bytes.subarray(0, bytes.length >> 1), ""]) {
    writeFileSync(pack, damaged);
    expect(ownlint(cwd, ["check"], env)).toEqual(clean);
  }
  expect(ownlint(cwd, ["check"], { OWNLINT_CACHE_DIR: join(cwd, "plain-file/cache") })).toEqual(clean);
});
