import { expect, it } from "vitest";
import * as api from "../../dist/api.js";
import { ownlint, project } from "../support/project.ts";
import { LEAKY } from "../support/samples.ts";

it("exports three functions and no more", () => expect(Object.keys(api).sort()).toEqual(["check", "graph", "verify"]));

it("checks as the command does", async () => {
  const cwd = project({ "Cart.java": LEAKY });
  const results = await api.check({ cwd });
  expect(results.findings).toHaveLength(1);
  expect(results).toEqual(JSON.parse(ownlint(cwd, ["check", "--format", "json"]).stdout));
});

it("verifies, with the options of the command", async () => {
  const cwd = project({ "Sum.java": "class Sum { static int next(int n) { return n + 1; } }" });
  const statusOf = async (codeMath) =>
    (await api.verify({ cwd, codeMath })).methods.find(({ name }) => name === "Sum.next").status;
  expect([await statusOf("safe"), await statusOf("bigint")]).toEqual(["failed", "proved"]);
});

it("draws a graph", async () => {
  const text = await api.graph({ cwd: project({ "Cart.java": LEAKY }), format: "json" });
  expect(JSON.parse(text).nodes.map(({ key }) => key)).toContain("shop.Cart");
});

it.each([
  [{ paths: ["absent"] }, "cannot read absent"],
  [{ paths: "src" }, "the option `paths` must be an array of strings"],
  [{ selct: ["leak"] }, "check has no option `selct`; did you mean `select`?"],
  [["src"], "check takes an object of options"],
])("rejects %j", (options, message) => expect(api.check(options)).rejects.toThrow(message));
