import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { expect, test } from "vitest";
import { drawnTexts, edgesOf, graphIn, graphOf, textOf } from "./support.ts";

const GARAGE = {
  "Car.java": `package garage;
    import java.util.*;
    public class Car {
      private /*@ rep @*/ Engine engine;
      private /*@ peer @*/ Trailer trailer;
      private /*@ readonly @*/ Driver driver;
      private /*@ rep @*/ List</*@ rep @*/ Wheel> wheels;
      private /*@ rep @*/ List</*@ readonly @*/ Driver> passengers;
      private /*@ rep peer @*/ Seat[] seats;
      private String plate;
      private Colour colour;
    }
    class Engine { private /*@ rep @*/ Piston piston; Pump pump; }
    class Piston {} class Pump {} class Trailer {} class Driver {} class Wheel {} class Seat {}
    enum Colour { RED }`,
};

const LEDGER = {
  "Ledger.java": `package books;
    public class Ledger {
      private final int[] sums = new int[4];
      private final int[] checks = new int[4];
      private final Clock clock;
      public Ledger(Clock clock) { this.clock = clock; }
      public int[] sums() { return sums; }
    }`,
  "Clock.java": "package books; public interface Clock { long now(); }",
};

test("each field is an edge with its declared universe, and elements have their own", async () => {
  expect(edgesOf(await graphOf(GARAGE), "kind", "origin")).toEqual([
    "garage.Car -> garage.Car.passengers rep declared",
    "garage.Car -> garage.Car.seats rep declared",
    "garage.Car -> garage.Car.wheels rep declared",
    "garage.Car -> garage.Driver readonly declared",
    "garage.Car -> garage.Engine rep declared",
    "garage.Car -> garage.Trailer peer declared",
    "garage.Car.passengers -> garage.Driver readonly declared",
    "garage.Car.seats -> garage.Seat rep declared",
    "garage.Car.wheels -> garage.Wheel rep declared",
    "garage.Engine -> garage.Piston rep declared",
    "garage.Engine -> garage.Pump peer default",
  ]);
});

test("contexts nest, and a peer lies in the context of the class that refers to it", async () => {
  const graph = await graphOf(GARAGE);
  const boxOf = (name) => graph.getNodeAttribute(`garage.${name}`, "box");
  expect(["Engine", "Pump", "Wheel"].map(boxOf)).toEqual(Array(3).fill("context of garage.Car"));
  expect(["Car", "Trailer", "Driver"].map(boxOf)).toEqual(Array(3).fill(undefined));
  expect(graph.getAttribute("boxes").find(({ id }) => id === boxOf("Piston")).parent).toBe("context of garage.Car");
});

test("plain Java has inferred representation, marked leaks, and no peers", async () => {
  const graph = await graphOf(LEDGER);
  expect(edgesOf(graph, "kind", "origin", "mark", "rules")).toEqual([
    "books.Ledger -> books.Clock reference default",
    "books.Ledger -> books.Ledger.checks rep inferred",
    "books.Ledger -> books.Ledger.sums rep inferred leak leak/return",
  ]);
  expect(graph.getAttribute("boxes")).toMatchObject([{ kind: "inferred context" }]);
});

test("a leak that is ignored is not marked", async () => {
  expect(edgesOf(await graphOf(LEDGER, { ignore: ["leak"] }), "mark").join()).not.toContain("leak");
});

test("a violation marks the class in which it stands", async () => {
  const graph = await graphOf({
    "Thief.java":
      "class Thief { /*@ readonly @*/ Safe safe; void open() { safe.coins = 0; } } class Safe { int coins; }",
  });
  expect(graph.getNodeAttributes("Thief")).toMatchObject({ mark: "violation", rules: ["universe/readonly-write"] });
  expect(graph.getNodeAttribute("Safe", "mark")).toBeUndefined();
});

test("a class with two owners is one node, which a drawing repeats in the second context", async () => {
  const files = {
    "A.java": "class A { private /*@ rep @*/ Part part; } class B { private /*@ rep @*/ Part part; } class Part {}",
  };
  expect(edgesOf(await graphOf(files), "context")).toEqual(["A -> Part context of A", "B -> Part context of B"]);
  expect((await drawnTexts(await textOf(files))).filter((text) => text === "Part")).toHaveLength(2);
});

test("classes that own themselves or each other are drawn without an endless nesting", async () => {
  const files = {
    "A.java": "class A { private /*@ rep @*/ A left; private /*@ rep @*/ B b; } class B { private /*@ rep @*/ A a; }",
  };
  const svg = await textOf(files, { format: "svg" });
  expect(svg.match(/>owned by \w/g).sort()).toEqual([">owned by A", ">owned by B"]);
});

test("a type universe is one context for all who use it, and a module can be an owner", async () => {
  const book = await graphOf({
    "pool.mojave":
      "module POOL; public class Cell {} public class Pool { rep<Pool> Cell free; } public class Lease { rep<Pool> Cell cell; }",
  });
  expect(book.getAttribute("boxes")).toMatchObject([{ label: "type universe of Pool" }]);
  const paper = await graphOf({ "log.mojave": "module LOG { class Page { int lines; } rep Page page; }" });
  expect(edgesOf(paper, "kind")).toEqual(["LOG -> LOG.Page rep"]);
});

test("rep, inferred rep, peer and readonly edges differ in their lines or ends", async () => {
  const dot = await textOf({ ...GARAGE, ...LEDGER });
  const looks = ["Engine", "Trailer", "Driver", "Clock", "checks"].map((target) => {
    const line = dot.split("\n").find((each) => new RegExp(`(Car|Ledger)" -> "[\\w.]+\\.${target}"`).test(each));
    return line.match(/(style|arrowhead|arrowtail)="\w+"/g).join();
  });
  expect(new Set(looks).size).toBe(5);
});

test("the picture in the docs is current", async () => {
  const { text } = await graphIn(resolve("."), { paths: ["examples/playlist"], format: "svg" });
  const advice = "run: ownlint graph examples/playlist -o docs/images/ownership.svg";
  expect(readFileSync("docs/images/ownership.svg", "utf8").replaceAll("\r\n", "\n"), advice).toBe(text);
});
