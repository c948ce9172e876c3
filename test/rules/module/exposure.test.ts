import { describe, expect, test } from "vitest";
import { expectFindings, findingsOf, textOf } from "../../support/analysis.ts";

const options = { select: "module,order" };

const bank = (member: string) => ({
  "bank.mojave": `module RATES { procedure quote() requires RATES.si = tvalid; { } }
module AUDIT extends BANK { procedure note() requires AUDIT.si = tvalid; { } }
module BANK imports RATES, AUDIT {
  procedure open() { expose BANK { } }
  procedure openLater() { BANK.open(); }
  procedure openChecked() requires BANK.si = tvalid; { expose BANK { } }
  procedure openIf(boolean b) { if (b) { BANK.open(); } }
  procedure openEitherWay(boolean b) { if (b) { BANK.open(); } else { expose BANK { } } }
  procedure openInLoop(boolean b) { while (b) { BANK.open(); } }
  procedure openUnless(boolean b) { if (b) { return; } BANK.open(); }
  procedure spin(int n) { if (n > 0) { BANK.spin(n - 1); } }
  procedure boolean balance() requires BANK.si = tvalid; { result := true; }
  procedure boolean report() { result := BANK.balance(); }
  procedure boolean reportIf(boolean b) { result := b && BANK.balance(); }
  procedure count() requires BANK.si = tvalid || BANK.si = valid; { }
  procedure anyState(boolean b) requires b || BANK.si = tvalid; { }
  class Teller { method serve() requires BANK.si = tvalid; { } method close() { BANK.open(); } }
  class Robot extends Teller { override serve() { } override close() { } }
  ${member}
}`,
});
const check = (member: string) => expectFindings(bank(member), options);
const work = (code: string) => `procedure work(boolean b, Robot robot, Teller teller) { ${code} }`;

describe.each([
  [
    "module/reentrant-expose",
    [
      "expose BANK { }",
      "if (b) { expose BANK { } }",
      "expose RATES { expose BANK { } }",
      "BANK.open();",
      "BANK.openLater();",
      "BANK.openChecked();",
      "BANK.openEitherWay(b);",
    ],
  ],
  ["module/not-valid", ["b := BANK.balance();", "b := BANK.report();", "BANK.count();", "robot.serve();"]],
])("%s", (rule, statements) => {
  test.each(statements)("%s", async (code) => {
    await check(`${work(`expose BANK { ${code} }`)} // error: ${rule}`);
    await check(`procedure work(boolean b, Robot robot) requires BANK.si = mutable; { ${code} } // error: ${rule}`);
    await check(work(`expose BANK { } ${code}`));
  });
});

test.each([
  "BANK.openIf(b);",
  "BANK.openInLoop(b);",
  "BANK.openUnless(b);",
  "BANK.spin(3);",
  "b := BANK.reportIf(b);",
  "BANK.anyState(b);",
  "teller.close();",
  "if (BANK.si != mutable) { BANK.open(); }",
  "RATES.quote();",
  "AUDIT.note();",
  "expose RATES { }",
])("not certain to fail in an open expose: %s", (code) => check(work(`expose BANK { ${code} }`)));

test.each(["RATES", "AUDIT"])(
  "exposing the predecessor %s takes t-validity away, and leaves validity",
  async (module) => {
    await check(`${work(`expose ${module} { b := BANK.report(); }`)} // error: module/not-valid`);
    await check(work(`expose ${module} { BANK.count(); BANK.open(); }`));
  },
);

test("a chain may lead through a predecessor and back", () =>
  expectFindings(
    {
      "a.mojave": `module HOOK extends APP { procedure fire() { APP.draw(); } }
module APP imports HOOK {
  procedure draw() requires APP.si = tvalid; { }
  procedure run() { expose APP { HOOK.fire(); } } // error: module/not-valid
}`,
    },
    options,
  ));

test("a fault is reported in the procedure that has it, and not again in its callers", () =>
  check(`procedure inner() requires BANK.si = mutable; { BANK.open(); } // error: module/reentrant-expose
  procedure outer() { expose BANK { BANK.inner(); } }`));

test("a recursive call in an expose block is reentrant", () =>
  check("procedure again() { expose BANK { BANK.again(); } } // error: module/reentrant-expose"));

test("fetch is for procedures, and not for initializers or what they surely call", async () => {
  const load = `procedure load() { fetch "RATES"; } procedure loadIf(boolean b) { if (b) { BANK.load(); } }\n`;
  await check(`${load} initializer { BANK.loadIf(false); }`);
  await check(`${load} initializer { fetch "RATES"; } // error: module/fetch-in-initializer`);
  await check(`${load} initializer { BANK.load(); } // error: module/fetch-in-initializer`);
});

test("the related places are the chain of calls", async () => {
  const [finding] = await findingsOf(bank(work("expose BANK { BANK.openLater(); }")), options);
  expect(finding.isPath).toBe(true);
  expect(finding.related.map(({ line, message }) => [line, message])).toEqual([
    [19, "BANK is exposed here"],
    [5, "`open` is called"],
    [4, "this exposes BANK"],
  ]);
});

test("the messages", async () => {
  const members = `${work("expose RATES { b := BANK.report(); expose RATES { } }")}\n  initializer { fetch "RATES"; }`;
  expect(await textOf(bank(members), options)).toMatchSnapshot();
});
