import { describe, expect, test } from "vitest";
import { expectFindings, textOf } from "../../support/analysis.ts";

const options = { select: "module" };
const MARK = "// error: module/unexposed-write";

const shop = (procedure: string) => ({
  "shop.mojave": `module BIN { class Bin { int items; Bin next; rep Bin inner; } }
module SHOP imports BIN {
  class Sign { int price; int colour; }
  int till;
  rep BIN.Bin stock;
  rep BIN.Bin[] shelves;
  BIN.Bin borrowed;
  Sign sign;
  invariant SHOP.sign.price >= 0;
  initializer { SHOP.till := 0; SHOP.stock := new <SHOP> BIN.Bin; SHOP.stock.items := 1; }
  procedure work(BIN.Bin given, boolean busy) ${procedure}
}`,
});
const check = (procedure: string) => expectFindings(shop(procedure), options);

describe("a change that needs the module mutable", () => {
  test.each([
    "SHOP.till := 1;",
    "if (busy) { SHOP.till := 1; }",
    "SHOP.stock.items := 1;",
    "SHOP.stock.inner.items := 1;",
    "SHOP.shelves[0] := given;",
    "BIN.Bin bin := SHOP.stock; bin.items := 1;",
    "BIN.Bin bin := null; bin := SHOP.stock; bin := bin.inner; bin.items := 1;",
    "SHOP.sign.price := 1;",
    "Sign sign := SHOP.sign; sign.price := 1;",
    "given := new <SHOP> BIN.Bin;",
    "given := new <[SHOP.stock, BIN.Bin]> BIN.Bin;",
    "SHOP.stock := new <SHOP> BIN.Bin;",
    "unpack SHOP.stock;",
  ])("%s", async (code) => {
    await check(`requires SHOP.si = tvalid; { ${code} } ${MARK}`);
    await check(`{ expose SHOP { ${code} } }`);
    await check(`requires busy && mutable = SHOP.si; { ${code} }`);
  });
});

test.each([
  "given.items := 1;",
  "SHOP.borrowed.items := 1;",
  "SHOP.stock.next.items := 1;",
  "SHOP.shelves[0].items := 1;",
  "SHOP.sign.colour := 1;",
  "BIN.Bin bin := SHOP.stock; if (busy) { bin := given; } bin.items := 1;",
  "if (busy) { given := SHOP.stock; } given.items := 1;",
  "Sign old := SHOP.sign; expose SHOP { SHOP.sign := new Sign; } old.price := 1;",
  "BIN.Bin bin := new BIN.Bin; bin.items := 1;",
])("no sure part of the module: %s", (code) => check(`requires SHOP.si = tvalid; { ${code} }`));

test.each([
  "{ SHOP.till := 1; }",
  "{ expose BIN { SHOP.till := 1; } }",
  "{ expose SHOP { } SHOP.till := 1; }",
  "requires SHOP.si != mutable; { SHOP.till := 1; }",
  "ensures SHOP.si = mutable; { SHOP.till := 1; }",
  "requires given.owner = SHOP; { given.items := 1; }",
  "{ if (SHOP.si = mutable) { } else { SHOP.till := 1; } }",
])("not exposed: %s", (procedure) => check(`${procedure} ${MARK}`));

test.each([
  "{ if (SHOP.si = mutable) { SHOP.till := 1; } }",
  "{ assert SHOP.si = mutable; SHOP.till := 1; }",
  "requires busy ==> SHOP.si = mutable; { if (busy) { SHOP.till := 1; } }",
  "requires !SHOP.stock.committed; { SHOP.stock.items := 1; }",
])("left to the prover: %s", check);

test("an initializer has only its own module mutable, and an override its inherited precondition", () =>
  expectFindings(
    {
      "a.mojave": `module LOG { int lines; class Sink { method put() requires LOG.si = mutable; { } method peek() { } } }
module DISK imports LOG {
  initializer { LOG.lines := 1; } ${MARK}
  class File extends LOG.Sink {
    override put() { LOG.lines := 2; }
    override peek() { LOG.lines := 3; } ${MARK}
  }
}`,
    },
    options,
  ));

test("a call that requires a mutable module fails where it surely is not", () =>
  expectFindings(
    {
      "a.mojave": `module LOG {
  procedure raw() requires LOG.si = mutable; { }
  procedure relay() { LOG.raw(); }
  procedure wrapped() { expose LOG { LOG.raw(); } }
  procedure good() requires LOG.si = tvalid; { expose LOG { LOG.relay(); } LOG.wrapped(); }
  procedure bad() requires LOG.si = tvalid; { LOG.raw(); } ${MARK}
  procedure worse() requires LOG.si = tvalid; { LOG.relay(); } ${MARK}
}`,
    },
    options,
  ));

test("si is read but never written", async () => {
  await check("{ expose SHOP { SHOP.si := valid; } } // error: module/si-write");
  await check("{ busy := SHOP.si = valid; }");
});

test("the messages", async () => {
  const code = ["SHOP.till := 1;", "SHOP.stock.items := 1;", "SHOP.sign.price := 1;", "SHOP.si := valid;"];
  expect(await textOf(shop(`{\n    ${code.join("\n    ")}\n  }`), options)).toMatchSnapshot();
});
