import { expect, test } from "vitest";
import { expectFindings, textOf } from "../../support/analysis.ts";

const pool = (invariants: string) => ({
  "pool.mojave": `
module WIRE {
  int opened;
  class Socket { int port; Socket next; rep Socket backup; }
  procedure int count() { result := 0; }
}
module POOL imports WIRE {
  class Lease { int days; Lease renewal; WIRE.Socket socket; }
  int capacity;
  Lease current;
  WIRE.Socket probe;
  rep WIRE.Socket main;
  rep WIRE.Socket[] idle;
  rep Lease[] leases;
  int[] ports;
${invariants}
}`,
});

const check = (invariants: string) => expectFindings(pool(invariants), { select: "admissibility" });

test("case 0: the module's own variables, and not si", () =>
  check(`
  invariant POOL.capacity > 0 && POOL.probe != null && capacity < 9;
  invariant WIRE.opened <= POOL.capacity; // error: admissibility/invariant
  invariant POOL.si != mutable; // error: admissibility/invariant
  invariant POOL.main.committed; // error: admissibility/invariant`));

test("case 1: fields of the module's own classes", () =>
  check(`
  invariant POOL.current.renewal.renewal.days > 0 && POOL.current.socket != null;
  invariant POOL.leases[0].days > 0;
  invariant POOL.current.socket.port > 0; // error: admissibility/invariant`));

test("case 2: chains of rep references", () =>
  check(`
  invariant POOL.main.backup.backup.port > 0 && POOL.main.next != null && POOL.probe.owner = POOL;
  invariant (forall i :: 0 <= i < POOL.idle.length ==> POOL.idle[i] != null);
  invariant POOL.probe.backup.port > 0; // error: admissibility/invariant
  invariant POOL.main.next.port > 0; // error: admissibility/invariant
  invariant POOL.idle[0].port > 0; // error: admissibility/invariant
  invariant POOL.ports.length > 0; // error: admissibility/invariant
  invariant (POOL.capacity > 0 ? POOL.main : POOL.probe).port > 0; // error: admissibility/invariant
  invariant POOL.idle[WIRE.opened] != null; // error: admissibility/invariant`));

test("case 3: quantifiers over the objects that the module owns", () =>
  check(`
  invariant (forall WIRE.Socket s :: s.owner = POOL ==> s.port > 0);
  invariant (forall WIRE.Socket s, t :: s != t && POOL = s.owner && t.owner = POOL ==> s.port != t.port);
  invariant (forall WIRE.Socket s :: s.owner = POOL ==> (forall WIRE.Socket t :: t.owner = POOL ==> s.next != t.next));
  invariant (forall Lease l :: l.days > 0); // error: admissibility/invariant
  invariant (forall WIRE.Socket s :: s.owner = WIRE ==> s.port > 0); // error: admissibility/invariant
  invariant (forall WIRE.Socket s :: s.owner = POOL || s.port > 0); // error: admissibility/invariant
  invariant (forall WIRE.Socket s, t :: s.owner = POOL ==> s.port != t.port); // error: admissibility/invariant
  invariant (forall WIRE.Socket s :: s.owner = POOL ==> s.next.port > 0); // error: admissibility/invariant`));

test("one step at fault gives one finding", () =>
  check("invariant POOL.probe.port > 0 && POOL.probe.next.port > 0; // error: admissibility/invariant"));

test("the message marks the step and names the modifier", async () => {
  expect(await textOf(pool("  invariant POOL.main.next.port > 0;"), { select: "admissibility" })).toMatchSnapshot();
});
