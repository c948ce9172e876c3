import { expect, test } from "vitest";
import { ownlint, project } from "../support/project.ts";

const FAULTY = `module START {
  int stock;
  invariant START.stock >= 0;
  procedure take(int n) {
    expose START { START.stock := START.stock - n; }
  }
  procedure Main() { START.take(2); }
  procedure int idle() { result := 5; }
}
`;

test("the examples run", () => {
  expect(ownlint(".", ["run", "examples/stack"])).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^Demo.main returned 42 /),
  });
  const { status, stdout } = ownlint(".", ["run", "--trace", "examples/plugins"]);
  expect(status).toBe(0);
  expect(stdout).toMatch(/shop.mojave:\d+: load COUPONS\n[\s\S]*START.Main returned 65 /);
});

test("an abort is a located message with a call stack", () => {
  const { status, stdout } = ownlint(project({ "a.mojave": FAULTY }), ["run"]);
  expect(status).toBe(1);
  expect(stdout).toMatchInlineSnapshot(`
    "error[run/invariant]: the invariant of \`START\` does not hold at the end of \`expose\`
      --> a.mojave:5:52
       |
     5 |     expose START { START.stock := START.stock - n; }
       |                                                    ^
      ::: a.mojave:3:13
     3 |   invariant START.stock >= 0;
       |             ---------------- this does not hold
       = note: its left side is -2
       = note: call stack
                 in \`START.take\` at a.mojave:5:52
                 in \`START.Main\` at a.mojave:7:22

    1 error in 1 file
    START.Main aborted after 3 steps
    "
  `);
});

test("another entry can be named, and the outcome is data in JSON", () => {
  const { status, stdout } = ownlint(project({ "a.mojave": FAULTY }), [
    "run",
    "--entry",
    "START.idle",
    "--trace",
    "--format",
    "json",
  ]);
  expect(status).toBe(0);
  const { findings, run } = JSON.parse(stdout);
  expect(findings).toEqual([]);
  expect(run).toMatchObject({ entry: "START.idle", result: "5", trace: [{ event: "load START" }, {}, {}] });
});

test.each([
  ["START.tak", /no procedure or static method `START.tak`; --entry can name START.Main, START.idle/],
  ["START.take", /has parameters/],
])("the entry %s is a wrong call", (entry, message) => {
  expect(ownlint(project({ "a.mojave": FAULTY }), ["run", "--entry", entry])).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(message),
  });
});

test("a program with no meaning is not run, whatever the configuration says", () => {
  const files = { "a.mojave": "module A imports START { } module START imports A { procedure Main() { } }" };
  expect(ownlint(project(files, { rules: { order: "off" } }), ["run"])).toMatchObject({
    status: 1,
    stdout: expect.stringContaining("error[order/cycle]"),
    stderr: "the program was not run\n",
  });
});

test("deep recursion has room, and ends at the limit with a short stack", () => {
  const { status, stdout } = ownlint(project({ "a.mojave": "module START { procedure Main() { START.Main(); } }" }), [
    "run",
  ]);
  expect(status).toBe(1);
  expect(stdout).toContain("calls are nested more than 10,000 deep");
  expect(stdout).toContain("… 9,987 more calls");
});
