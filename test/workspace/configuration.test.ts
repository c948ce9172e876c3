import { join } from "node:path";
import { expect, it } from "vitest";
import { loadConfiguration } from "../../src/workspace/configuration.ts";
import { findingsOf } from "../support/analysis.ts";
import { project } from "../support/project.ts";
import { LEAKY, UNDECLARED } from "../support/samples.ts";

it.each([
  ['{\n  "version": 1\n  "paths": []}', "ownlint.config.json:3:3: not valid JSON: comma expected"],
  ["", "ownlint.config.json:1:1: not valid JSON"],
  ["[]", "the file must be an object"],
  ["{}", 'the key `version` is missing; add "version": 1'],
  ['{"version": 2, "future": true}', "`version` is 2, but this ownlint reads version 1"],
  ['{"version": 1, "exlude": []}', "unknown key `exlude`; did you mean `exclude`?"],
  ['{"version": 1, "paths": "src"}', "`paths` must be an array"],
  ['{"version": 1, "rules": {"leak/return": "warn"}}', '`rules.leak/return` must be one of "error", "warning", "off"'],
  ['{"version": 1, "layers": [{"name": "a"}]}', "the key `layers[0].packages` is missing"],
  [
    '{"version": 1, "layers": [{"name": "a", "packages": ["p"], "mayUse": ["b"]}]}',
    "`layers[0].mayUse`: there is no layer `b`",
  ],
  ['{"version": 1, "library": {"pure": ["a.B.c"]}}', "`library.pure[0]` must have the form"],
])("names the fault in %s", (text, message) =>
  expect(loadConfiguration(project({ "ownlint.config.json": text }), undefined)).rejects.toThrow(message),
);

it("finds the file above the working folder, and reads paths relative to the file", async () => {
  const folder = project({ "src/deep/A.java": "" }, { paths: ["src"], baseline: "old.json" });
  expect(await loadConfiguration(join(folder, "src/deep"), undefined)).toMatchObject({
    file: "../../ownlint.config.json",
    paths: [".."],
    baseline: "../../old.json",
  });
});

it("sets severities by rule and group, the rule first", async () => {
  const severities = async (rules) =>
    (await findingsOf({ "Cart.java": LEAKY, "a.mojave": UNDECLARED }, { configuration: { rules } })).map(
      ({ severity }) => severity,
    );
  expect(await severities({})).toEqual(["warning", "error"]);
  expect(await severities({ leak: "error", "order/undeclared": "off" })).toEqual(["error"]);
  expect(await severities({ order: "off", "order/undeclared": "warning", leak: "off" })).toEqual(["warning"]);
  await expect(severities({ "leak/retrun": "off" })).rejects.toThrow(
    "`rules`: there is no rule or group `leak/retrun`; did you mean `leak/return`?",
  );
});

it("reports nothing in generated code unless asked to", async () => {
  const files = { "Cart.java": `// Generated. Do not edit.\n${LEAKY}` };
  expect(await findingsOf(files)).toEqual([]);
  expect(await findingsOf(files, { configuration: { checkGenerated: true } })).toHaveLength(1);
});
