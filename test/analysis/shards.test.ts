import { expect, it } from "vitest";
import { Thread } from "../../src/workspace/threads.ts";
import { findingsOf } from "../support/analysis.ts";
import { ownlint, project } from "../support/project.ts";
import { LEAKY } from "../support/samples.ts";

it("prints the same bytes on one thread and on three", () => {
  const files = Array.from({ length: 200 }, (_, index) => [
    `p${index}/Cart.java`,
    LEAKY.replace("package shop", `package p${index}`).replace(
      "class Cart {",
      `class Cart { public p${(index + 1) % 200}.Cart next;`,
    ),
  ]);
  const cwd = project(Object.fromEntries(files));
  const [one, three] = ["1", "3"].map((jobs) =>
    ownlint(cwd, ["check", "--no-cache", "--format", "json", "--jobs", jobs]),
  );
  expect(JSON.parse(one.stdout).summary.warnings).toBe(201);
  expect(three).toEqual(one);
});

it("fails the pending call, and later ones, when a worker dies", async () => {
  const thread = new Thread("shard-worker");
  const pending = thread.call("lower", {
    store: { cwd: "." },
    paths: [],
    next: new Int32Array(1),
    annotationPackages: [],
  });
  thread.stop();
  await expect(pending).rejects.toThrow("a worker stopped");
  await expect(thread.call("extract", {})).rejects.toThrow("a worker stopped");
});

it("checks one class name in two source roots as two classes", async () => {
  const safe = LEAKY.replace("return größe", "return List.copyOf(größe)");
  const findings = await findingsOf({
    "new/shop/Cart.java": safe,
    "old/shop/Cart.java": LEAKY,
    "older/shop/Cart.java": LEAKY,
  });
  expect(findings.map(({ file, line }) => `${file}:${line}`)).toEqual([
    "old/shop/Cart.java:8",
    "older/shop/Cart.java:8",
  ]);
});

it("applies annotations to the plain files that use them, and to those that they use", async () => {
  const findings = await findingsOf(
    {
      "Safe.java":
        "class Safe { private /*@ rep @*/ Coin coin;\n/*@ readonly @*/ Coin peek() { return coin; }\nvoid spend(Till till) { till.take(coin); } }",
      "Coin.java": "class Coin { int worth; }",
      "Till.java": "class Till { void take(Coin coin) {} }",
      "Thief.java": "class Thief { void clip(Safe safe) { safe.peek().worth = 0; } }",
    },
    { select: "universe" },
  );
  expect(findings.map(({ file, rule }) => `${file} ${rule}`)).toEqual([
    "Safe.java universe/mismatch",
    "Thief.java universe/readonly-write",
  ]);
});

it("applies annotations to a file that reaches them only through other files' signatures", async () => {
  const findings = await findingsOf(
    {
      "Safe.java": "class Safe { private /*@ rep @*/ Coin coin; /*@ readonly @*/ Coin peek() { return coin; } }",
      "Coin.java": "class Coin { int worth; }",
      "Vault.java": "class Vault extends Safe {}",
      "Bank.java": "class Bank { static Vault vault; }",
      "Thief.java": "class Thief { void clip() { Bank.vault.peek().worth = 0; } }",
    },
    { select: "universe" },
  );
  expect(findings.map(({ file, rule }) => `${file} ${rule}`)).toEqual(["Thief.java universe/readonly-write"]);
});
