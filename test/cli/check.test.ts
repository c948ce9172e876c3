import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync, symlinkSync, truncateSync } from "node:fs";
import { join, resolve } from "node:path";
import { describe, expect, it } from "vitest";
import { CLI, isOnPath, ownlint, project } from "../support/project.ts";
import { LEAKY, UNDECLARED } from "../support/samples.ts";

const both = () => project({ "Cart.java": LEAKY, "a.mojave": UNDECLARED });
const rulesOf = ({ stdout }) => JSON.parse(stdout).findings.map(({ rule }) => rule);

it("exits with 0 on warnings and with 1 on an error", () => {
  expect(ownlint(both(), ["check", "Cart.java"])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("1 warning in 1 file\n"),
    stderr: "",
  });
  expect(ownlint(both(), ["check"])).toMatchObject({
    status: 1,
    stdout: expect.stringContaining("1 error and 1 warning in 2 files\n"),
  });
});

it("selects and ignores rules and groups", () => {
  const check = (...args) => rulesOf(ownlint(both(), ["check", "--format", "json", ...args]));
  expect(check("--select", "leak")).toEqual(["leak/return"]);
  expect(check("--select", "leak,order", "--ignore", "leak/return")).toEqual(["order/undeclared"]);
});

it.each([
  [["check", "absent"], "error: cannot read absent: there is no such file or folder\n"],
  [["check", "--select", "cycle"], "error: --select: there is no rule or group `cycle`; did you mean `order/cycle`?\n"],
  [["check", "--format", "xml"], "Allowed choices are text, json, sarif, github"],
  [["check", "--jobs", "0"], "It must be a whole number above 0"],
  [["check", "--config", "absent.json"], "error: cannot read absent.json"],
  [["check", "-o", "Cart.java/out"], "error: cannot write Cart.java/out: a part of the path is not a folder\n"],
  [["chek"], "Did you mean check?"],
  [[], "Usage: ownlint"],
])("exits with 2 for %j", (args, message) => {
  expect(ownlint(both(), args)).toEqual({ status: 2, stdout: "", stderr: expect.stringContaining(message) });
});

it("says so where Soufflé is asked for and absent", () => {
  const { status, stderr } = ownlint(both(), ["check", "--engine", "souffle"], { PATH: "" });
  expect(status).toBe(2);
  expect(stderr).toMatch(/^error: .*souffle.*PATH/);
});

it("writes facts, with a table from nodes to places", () => {
  const cwd = both();
  expect(ownlint(cwd, ["facts", "-o", "out"]).status).toBe(0);
  const rows = (name) =>
    readFileSync(join(cwd, "out", name), "utf8")
      .trimEnd()
      .split("\n")
      .map((row) => row.split("\t"));
  const [, node] = rows("declared_at.facts").find(([key]) => key === "shop.Cart#größe");
  expect(rows("nodes.tsv")).toContainEqual([node, "Cart.java", "6", "29"]);
});

it.skipIf(!isOnPath("souffle", "--version"))("writes facts on which Soufflé runs the rules as they are", () => {
  const cwd = project({ "a.mojave": "module A imports B; module B imports A;" });
  ownlint(cwd, ["facts", "-o", "facts"]);
  expect(spawnSync("souffle", ["-w", "-F", "facts", "-D", ".", resolve("rules/ownlint.dl")], { cwd }).status).toBe(0);
  expect(readFileSync(join(cwd, "order_cycle_edge.csv"), "utf8")).toContain("A\tB\tA\timports");
});

describe("under a cap on memory and time", () => {
  const capped = (cwd) => {
    const args = ["--max-old-space-size=600", CLI, "check", "--format", "json"];
    const run = spawnSync(process.execPath, args, { cwd, encoding: "utf8", timeout: 60_000 });
    expect(run.stderr).toBe("");
    return JSON.parse(run.stdout).findings.map(({ file, rule }) => `${file} ${rule}`);
  };
  const nested = (depth, open, inner, close) => open.repeat(depth) + inner + close.repeat(depth);
  const deepFiles = (depth) => ({
    "Blocks.java": `class Blocks { void m() ${nested(depth, "{", "", "}")} }`,
    "Calls.java": `class Calls { Object f(Object o) { return ${nested(depth, "f(", "o", ")")}; } }`,
    "Spec.java": `class Spec { boolean b; //@ invariant ${nested(depth, "(", "b", ")")};\n}`,
    "deep.mojave": `module M { boolean b; invariant ${nested(depth, "!(", "M.b", ")")}; }`,
  });

  it("checks code that is nested just within the limit", () => expect(capped(project(deepFiles(4900)))).toEqual([]));

  it("reports code that is nested far too deep", () => {
    expect(capped(project(deepFiles(200_000)))).toEqual(
      Object.keys(deepFiles(0)).map((file) => `${file} source/limit`),
    );
  });

  it("reports a huge file, binary junk and a broken link, and checks the rest", () => {
    const junk = Buffer.from(Array.from({ length: 100_000 }, (_, index) => (index * 2654435761) >>> 24));
    const cwd = project({ "Cart.java": LEAKY, "Huge.java": "", "Junk.java": junk, "junk.mojave": junk });
    truncateSync(join(cwd, "Huge.java"), 21 * 2 ** 20);
    symlinkSync("absent", join(cwd, "Link.java"));
    expect(capped(cwd)).toEqual([
      "Cart.java leak/return",
      "Huge.java source/limit",
      "Junk.java source/unreadable",
      "Link.java source/unreadable",
      "junk.mojave source/unreadable",
    ]);
  });

  it("ends on cyclic inheritance", () => {
    const cwd = project({
      "A.java":
        "class A<T extends T> extends B { T t; int m() { return n(); } } class B extends A<B> {} class C extends C.D {}",
      "a.mojave": "module M; public class A extends B { } public class B extends A { }",
    });
    expect(capped(cwd)).toEqual(["a.mojave source/type"]);
  });
});

describe("a run that is cut short", () => {
  const many = () =>
    project(
      Object.fromEntries(
        Array.from({ length: 400 }, (_, index) => [`p${index}/Cart.java`, LEAKY.replace("shop", `p${index}`)]),
      ),
    );

  async function ending(child) {
    let stderr = "";
    child.stderr.on("data", (text) => (stderr += text));
    const [status] = await once(child, "close");
    return { status, stderr };
  }

  it("ends quietly when its reader goes away", async () => {
    const child = spawn(process.execPath, [CLI, "check"], { cwd: many() });
    child.stdout.destroy();
    expect(await ending(child)).toEqual({ status: 0, stderr: "" });
  });

  it("ends with 130 on Ctrl-C, and writes nothing", async () => {
    const cwd = many();
    // The signal is sent as soon as the command listens for it.
    const interrupt =
      'process.on("newListener", (name) => name === "SIGINT" && setImmediate(() => process.kill(process.pid, name)))';
    const child = spawn(
      process.execPath,
      ["--import", `data:text/javascript,${interrupt}`, CLI, "check", "-o", "out.txt", "--write-baseline"],
      { cwd },
    );
    expect(await ending(child)).toEqual({ status: 130, stderr: "" });
    expect(readdirSync(cwd).filter((name) => !/^p\d+$/.test(name))).toEqual([]);
  });
});
