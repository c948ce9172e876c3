import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { project } from "../../support/project.ts";
import { expectVerdicts, verifyMojave } from "./support.ts";

const PAPER = {
  core: `
    module METER {
      class Probe { method int read() requires METER.si = tvalid; ensures result >= 0; { result := 0; } }
      int total;
      invariant METER.total >= 0;
      procedure add(Probe p) requires METER.si = tvalid && p != null; { int n := p.read(); expose METER { METER.total := METER.total + n; } }
      procedure guess(Probe p) requires METER.si = tvalid && p != null; { assert p.read() = 0; }
    }`,
  added: `
    module HEAT extends METER {
      int degrees;
      invariant HEAT.degrees > 0;
      class Thermometer extends METER.Probe { override int read() { result := -1; } }
    }
    module RING extends METER imports METER { }`,
};

const BOOK = {
  core: `
    module VAULT;
    function rate(): Int;
    public interface Account { public abstract Int balance; public int settle() modifies {this.balance}; }
    public class Coin { public int value; }
    public class Teller {
      public int peer(Account a, Coin c) req a != null && c != null; modifies {a.balance}; { int v = c.value; a.settle(); assert c.value == v; }
      public int guess() { assert rate() = 3; }
    }`,
  added: `
    module PURSE imports VAULT;
    axiom rate() = 3;
    public class Purse implements Account {
      private rep<this> Coin coin;
      private readonly Coin loose;
      private def balance by $($(this.coin).value);
      private depends balance on {Y.coin | Y = this};
      private depends balance on {Y.value | Y = $(this.coin) || Y = $(this.loose)};
      public invariant never;
      public def never by false;
      public int settle() { }
    }`,
};

async function proofsOf(source: string) {
  const folder = project({});
  const { methods } = await verifyMojave(source, { emitSmt: folder });
  return {
    methods: methods!,
    scripts: new Map(readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), "utf8")])),
  };
}

describe("modular soundness", () => {
  it.each([
    ["paper", PAPER],
    ["book", BOOK],
  ] as const)(
    "in the %s's form, a new module changes no other's proof, however wrong it is",
    async (_, { core, added }) => {
      const [alone, extended] = [await proofsOf(core), await proofsOf(core + added)];
      expect(new Set(alone.methods.map(({ status }) => status))).toEqual(new Set(["proved", "failed"]));
      expect(extended.methods.length).toBeGreaterThan(alone.methods.length);
      expect(extended.methods.slice(0, alone.methods.length)).toEqual(alone.methods);
      expect(alone.scripts.size).toBe(alone.methods.length);
      for (const [name, script] of alone.scripts) expect(extended.scripts.get(name)).toBe(script);
    },
  );
});

describe("a broken condition whose rule is not selected", () => {
  it("stops the proofs that rest on a module invariant or on the validity order", () =>
    expectVerdicts(`
      module CELL { class Cell { int n; } procedure idle() { } }
      module PEEK imports CELL {
        CELL.Cell cell;
        invariant PEEK.cell = null || PEEK.cell.n > 0;
        initializer { } // error: unsupported
        procedure use() requires PEEK.si = tvalid; { } // error: unsupported
        procedure apart() { }
      }
      module ONLY { class One { } invariant (forall One x :: false); } // error: unsupported
      module HEN imports EGG { procedure lay() { } } // error: unsupported
      module EGG imports HEN { }`));

  it("stops those that rest on a universe or a dependency", () =>
    expectVerdicts(`
      module SAFE;
      public class Safe {
        rep<this> Safe inner;
        int code;
        int spare;
        public abstract Int secret;
        def secret by $(this.code); // error: dependency
        public int swap(Safe other) modifies {this.inner}; { this.inner = other; } // error: unsupported
        public int trusts() { assert this.inner != this; } // error: unsupported
        public int reads() { assert $(this.secret) = this.code; } // error: unsupported
        public int writes() modifies {this.code}; { this.code = 1 + this.code; } // error: unsupported
        public int sneaky() readonly { this.spare = 1; } // error: unsupported
        public int calls() { this.sneaky(); } // error: unsupported
        public int apart() { assert 1 < 2; }
      }`));
});
