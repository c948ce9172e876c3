import { expect, test } from "vitest";
import { DatalogError } from "../../src/datalog/error.ts";
import { INVALID, PRELUDE, REFUSED } from "./faults.ts";
import { compileText } from "./support.ts";

test.each([...INVALID, ...REFUSED].map(([source, column, message]) => ({ source, column, message })))(
  "$message",
  ({ source, column, message }) => {
    expect(() => compileText(PRELUDE + source)).toThrow(DatalogError);
    expect(() => compileText(PRELUDE + source)).toThrow(`main.dl:3:${column}: ${message}`);
  },
);

test.each([
  ["n(0). n(x + 1) :- n(x).", "main.dl:3:7: this rule passes a limit (more than 1,000,000 rounds)"],
  ['id("a"). id(cat(x, x)) :- id(x).', "main.dl:3:10: this rule passes a limit (more than 100,000,000 characters"],
])("an endless recursion is stopped: %s", (source, message) => {
  const database = compileText(PRELUDE + source).createDatabase();
  expect(() => [database.rows("n"), database.rows("id")]).toThrow(message);
});
