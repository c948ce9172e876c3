import { expectFindings } from "../../support/analysis.ts";

const IMPORTS = ["java.io", "java.util", "java.util.function", "java.util.stream", "universe.qual"]
  .map((name) => `import ${name}.*;`)
  .join(" ");

const PART = `class Part {
  int weight;
  Part twin;
  @Any Part seen;
  void polish() { weight++; }
  /*@ pure @*/ int weigh() { return weight; }
  /*@ pure @*/ Part other() { return twin; }
  /*@ pure @*/ boolean heavierThan(Part part) { return weight > part.weight; }
  /*@ pure @*/ Part heavier(Part part) { return weight > part.weight ? this : part; }
  void pair(Part part) { twin = part; }
}`;

/** A class `Machine` with these members and a few fields, beside `Part` and the `others`. */
export function machine(members, others = "") {
  const fields = "private @Rep Part own; Part lent; @Any Part seen;";
  return {
    "Part.java": `${IMPORTS}\n${PART}`,
    "Machine.java": `${IMPORTS}\nclass Machine { ${fields}\n${members}\n}\n${others}`,
  };
}

export function expectJava(members, others?) {
  return expectFindings(machine(members, others), { select: "universe" });
}

/** A class `Shelf` of the book's form with these members, beside `Jar` and the `others`. */
export function shelf(members, others = "") {
  return {
    "pantry.mojave": `module PANTRY;
public class Jar {
  public int level;
  public Jar spare;
  public rep<this> Jar inner;
  public rep<Jar> Jar pooled;
  public readonly Jar label;
  public int fill() { this.level = 9; }
  public int gauge() readonly { result = this.level; }
  public int pour(Jar from) { this.spare = from; }
  public static Jar make() { result = new Jar(); }
  public static int swap(Jar jar) { result = 0; }
  public static int pool(rep<Jar> Jar jar) { result = 0; }
}
public class Shelf {
  public rep<this> Jar own;
  public rep<Shelf> Jar common;
  public Jar lent;
${members}
}
${others}`,
  };
}

export function expectBook(members, others?) {
  return expectFindings(shelf(members, others), { select: "universe" });
}
