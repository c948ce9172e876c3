import { expect, it } from "vitest";
import { findingsOf } from "../support/analysis.ts";
import { LEAKY, UNDECLARED } from "../support/samples.ts";

const reported = async (files, options?) =>
  (await findingsOf(files, options)).map(({ rule, message }) => (rule === "source/suppression" ? message : rule));
const after = (comment) => ({ "Cart.java": LEAKY.replace("return größe; }", `$& ${comment}`) });
const before = (lines) => ({ "Cart.java": LEAKY.replace("\tpublic List", `${lines}\n$&`) });

it.each([
  ["after the code", after("// ownlint-ignore leak/return: callers fill it")],
  ["in a block comment", after("/* ownlint-ignore leak/return: callers fill it */")],
  ["by its group", after("// ownlint-ignore leak: callers fill it")],
  ["above the code", before("// ownlint-ignore leak/return: callers fill it")],
  [
    "above comments and annotations",
    before("// ownlint-ignore leak/return: callers\n// fill it\n\n/** The lines. */\n@Deprecated"),
  ],
  ["in Mojave", { "a.mojave": UNDECLARED.replace("größe; }", "$& // ownlint-ignore order/undeclared: for now") }],
])("suppresses a finding %s", async (_, files) => expect(await reported(files)).toEqual([]));

it.each([
  ["// ownlint-ignore leak/return", "this suppression gives no reason, so it has no effect"],
  ["// ownlint-ignore", "this suppression names no rule, so it has no effect"],
  ["// ownlint-ignore leak/retrun: typo", "there is no rule or group `leak/retrun`; did you mean `leak/return`?"],
  ["// ownlint-ignore leak/capture: the other rule", "this suppression of `leak/capture` is unused"],
])("keeps the finding, and complains, for %s", async (comment, message) =>
  expect(await reported(after(comment))).toEqual(["leak/return", message]),
);

it("does not reach past the next line of code", async () =>
  expect(await reported(before("// ownlint-ignore leak/return: too early\nint other;"))).toEqual([
    "this suppression of `leak/return` is unused",
    "leak/return",
  ]));

it("takes no string for a comment", async () =>
  expect(await reported(after('String text = "// ownlint-ignore leak/return: no";'))).toEqual(["leak/return"]));

it("does not call a suppression unused when its rule did not run", async () => {
  expect(await reported(after("// ownlint-ignore leak/capture: idle"), { select: "order" })).toEqual([]);
  expect(await reported(after("// ownlint-ignore verify/null, leak/return: for verify"))).toEqual([]);
});
