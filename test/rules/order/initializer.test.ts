import { expect, test } from "vitest";
import { expectFindings, textOf } from "../../support/analysis.ts";

const options = { select: "order,module" };

const plugin = (head: string, mark: string) => ({
  "a.mojave": `module CLOCK {
  int ticks;
  procedure int now() requires CLOCK.si = tvalid; { result := CLOCK.ticks; }
  procedure tick() { expose CLOCK { CLOCK.ticks := 1; } }
  procedure int zero() { result := 0; }
}
module ALARM ${head} {
  int due;
  procedure int later() { result := CLOCK.now() + 5; }
  initializer {
    ALARM.due := CLOCK.zero() + CLOCK.ticks;
    ALARM.due := CLOCK.now(); ${mark}
    ALARM.due := ALARM.later(); ${mark}
    CLOCK.tick(); ${mark}
    expose CLOCK { } ${mark}
    if (CLOCK.si = tvalid) { ALARM.due := CLOCK.now(); }
  }
}`,
});

test("an initializer cannot rely on a module that it extends", () =>
  expectFindings(plugin("extends CLOCK", "// error: order/initializer"), options));

test("it can rely on one that it imports", () => expectFindings(plugin("imports CLOCK", ""), options));

test("predecessors are transitive, along imports and extends, and an unrelated module is none", () =>
  expectFindings(
    {
      "a.mojave": `module BASE { procedure use() requires BASE.si = tvalid; { } }
module SIDE { procedure use() requires SIDE.si = tvalid; { } }
module MID imports BASE { procedure relay() { BASE.use(); } }
module HOST imports SIDE { procedure relay() { SIDE.use(); } }
module TOP extends HOST imports MID {
  initializer {
    MID.relay();
    HOST.relay(); // error: order/initializer
  }
}`,
    },
    options,
  ));

test("a module is not valid in its own initializer, but mutable", () =>
  expectFindings(
    {
      "a.mojave": `module POOL {
  int free;
  procedure reset() requires POOL.si = mutable; { POOL.free := 8; }
  procedure take() requires POOL.si = tvalid; { expose POOL { POOL.free := 7; } }
  initializer {
    POOL.reset();
    POOL.take(); // error: order/initializer
    expose POOL { } // error: module/reentrant-expose
  }
}`,
    },
    options,
  ));

test("the messages show the chain", async () => {
  expect(await textOf(plugin("extends CLOCK", ""), options)).toMatchSnapshot();
});
