import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ownlint, project } from "../support/project.ts";
import { METERS } from "./support.ts";

const FILES = { "meter.mojave": METERS };

test("the format follows the file's extension, unless it is given", () => {
  const cwd = project(FILES);
  expect(ownlint(cwd, ["graph", "-o", "out.SVG"])).toEqual({ status: 0, stdout: "", stderr: "" });
  expect(readFileSync(join(cwd, "out.SVG"), "utf8")).toMatch(/^<svg /);
  ownlint(cwd, ["graph", "--format", "mermaid", "-o", "out.svg"]);
  expect(readFileSync(join(cwd, "out.svg"), "utf8")).toMatch(/^flowchart /);
});

test("--from and --to choose the depends graph and print the expression", () => {
  const { stdout, stderr } = ownlint(project(FILES), ["graph", "--from", "reading", "--to", "teeth"]);
  expect(stdout).toMatch(/^digraph depends /);
  expect(stderr).toBe("note: The paths from METER.Meter.reading to METER.Gear.teeth: d4 d2* d1\n");
});

test.each([
  [["-o", "out.png"], "cannot tell the format from `out.png`"],
  [["--focus", "Metre", "-o", "out.svg"], "did you mean `Meter`?"],
  [["--depth", "2"], "--depth goes with --focus"],
  [["--from", "reading"], "--from and --to go together"],
])("graph %j is an error and writes nothing", (options, message) => {
  const cwd = project(FILES);
  expect(ownlint(cwd, ["graph", ...options])).toEqual({
    status: 2,
    stdout: "",
    stderr: expect.stringContaining(message),
  });
  expect(existsSync(join(cwd, "out.svg"))).toBe(false);
});

test("a file that does not parse is named, and the rest is drawn", () => {
  const { status, stdout, stderr } = ownlint(project({ ...FILES, "Bad.java": "class Bad { int }" }), ["graph"]);
  expect([status, stdout.includes("METER.Gear")]).toEqual([1, true]);
  expect(stderr).toContain("1 file has source errors (`Bad.java`)");
});
