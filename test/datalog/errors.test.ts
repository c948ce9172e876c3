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
