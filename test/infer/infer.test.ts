import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { inferModifiers } from "../../src/infer/infer.ts";
import { encode } from "../../src/workspace/encoding.ts";
import { applyRewrites, prepareRewrite } from "../../src/workspace/rewrite.ts";
import { isOnPath, ownlint, project } from "../support/project.ts";

const MODIFIER = /\/\*@ [a-z ]+ @\*\/ /g;
const stripped = (text) => text.replace(MODIFIER, "");

/** Inference on the class without its comments has to put exactly these back. */
async function expectInferred(members) {
  const text = `import java.util.*;\nimport java.util.function.*;\npublic class Box {${members}\n}\n`;
  const cwd = project({ "Box.java": stripped(text) });
  const { files } = await inferModifiers({ cwd, paths: [] }, () => {});
  expect(files[0]?.after ?? stripped(text)).toBe(text);
}

describe("inference", () => {
  it("marks owned fields with their creations", () =>
    expectInferred(`
      private final /*@ rep @*/ List<String> lines = new /*@ rep @*/ ArrayList<>();
      private /*@ rep @*/ int counts[];
      private /*@ rep readonly @*/ Object[] slots = new /*@ rep readonly @*/ Object[2];
      public void add(String line, Object item) {
        lines.add(line);
        int[] grown = new /*@ rep @*/ int[2];
        counts = grown;
        slots[0] = item;
      }`));

  it("marks no field that is shared, given away or declared with another", () =>
    expectInferred(`
      private static final int[] TABLE = new int[1];
      private int[] leaked = new int[1];
      private int[] taken = new int[1];
      private int[] published = new int[1];
      private int[] lent = new int[1];
      private int[] one = new int[1], two;
      int[] visible = new int[1];
      public /*@ pure @*/ int[] leaked() { return leaked; }
      public void take(int[] given, Box other) { taken = given; two = given; other.visible = published; }
      public void lend() { com.acme.Sink.keep(lent); }`));

  it("marks the methods that surely change nothing", () =>
    expectInferred(`
      private int size;
      private int cached;
      private static /*@ pure @*/ void check(int n) { if (n < 0) throw new IllegalArgumentException("n"); }
      public /*@ pure @*/ int size() { check(size); return size; }
      public static /*@ pure @*/ <T> T first(List<T> list) { return list.get(0); }
      public /*@ pure @*/ int[] pair() { int[] made = new int[2]; made[0] = size; return made; }
      public /*@ pure @*/ String text() { return new StringBuilder().append(size).append('!').toString(); }
      public /*@ pure @*/ int depth(int n) { return n == 0 ? 0 : depth(n - 1); }
      public /*@ pure @*/ Box twin() { return new Box(); }
      public int next() { return size++; }
      public int viaNext() { return next(); }
      public int lazy() { if (cached == 0) cached = 1; return cached; }
      public int fill(int[] given) { return given[0] = 1; }
      public int nested(int[][] given) { int[][] copy = given.clone(); return copy[0][0] = 1; }
      public int inCopy(List<Box> boxes) { return new ArrayList<>(boxes).get(0).next(); }
      public String step(Iterator<String> given) { return given.next(); }
      public int printing() { System.out.println(); return 0; }
      public int unknown() { return com.acme.Clock.now(); }
      public int calling(IntSupplier given) { return given.getAsInt(); }
      public int stub() { throw new UnsupportedOperationException(); }
      public void hook() {}
      public int overridden() { return 0; }
      static class Heir extends Box { public int overridden() { return next(); } }`));
});

const PLAIN =
  "// Größe\npublic class Tank {\n  private int[] levels = new int[2];\n  public int top() { return levels[0]; }\n}";
const MARKED = PLAIN.replace("private ", "$&/*@ rep @*/ ")
  .replace("new ", "$&/*@ rep @*/ ")
  .replace("int top", "/*@ pure @*/ $&");

function saved(text) {
  const as = (name, charset, byteOrderMark, lineEnd) => [
    `${name}/Tank.java`,
    encode(`package ${name.replace(" ", "")};\n${text}`.replaceAll("\n", lineEnd), { charset, byteOrderMark }),
  ];
  return Object.fromEntries([
    as("with space", "utf-8", false, "\n"),
    as("marked", "utf-8", true, "\r\n"),
    as("latin", "windows-1252", false, "\r\n"),
    as("mac", "utf-8", false, "\r"),
  ]);
}

function expectFiles(cwd, files) {
  for (const [path, bytes] of Object.entries(files)) expect(readFileSync(join(cwd, path)), path).toEqual(bytes);
}

describe("ownlint infer", () => {
  it.skipIf(!isOnPath("git", "--version"))("prints a diff that Git applies, and touches nothing", () => {
    const cwd = project(saved(PLAIN));
    expect(ownlint(cwd, ["infer", "-o", "changes.diff"])).toMatchObject({ status: 0, stdout: "" });
    expectFiles(cwd, saved(PLAIN));
    expect(spawnSync("git", ["apply", "changes.diff"], { cwd }).status).toBe(0);
    expectFiles(cwd, saved(MARKED));
  });

  it("writes in each file's encoding, after which check is clean and nothing is left to propose", () => {
    const wide = (text) => ({ "Tank.java": encode(text, { charset: "utf-16be", byteOrderMark: true }) });
    const cwd = project({ ...saved(PLAIN), ...wide(PLAIN) });
    expect(ownlint(cwd, ["infer", "--write"]).stderr).toBe("marked 5 rep fields and 5 pure methods in 5 files\n");
    expectFiles(cwd, { ...saved(MARKED), ...wide(MARKED) });
    expect(JSON.parse(ownlint(cwd, ["check", "--format", "json"]).stdout).findings).toEqual([]);
    expect(ownlint(cwd, ["infer"])).toEqual({ status: 0, stdout: "", stderr: "nothing to propose\n" });
  });

  it("says which files it leaves alone", () => {
    const { stdout, stderr } = ownlint(
      project({ "Tank.java": PLAIN, "Torn.java": "class Torn { int f() { return 1; } (" }),
      ["infer"],
    );
    expect(stdout).toContain("+  private /*@ rep @*/ int[] levels");
    expect(stdout).not.toContain("Torn");
    expect(stderr).toContain("skipped Torn.java");
  });
});

describe("rewriting", () => {
  const change = (path) => ({ path, before: "old", after: "new" });

  it("refuses a file that has changed meanwhile", () => {
    expect(() => prepareRewrite(project({ "a.java": "edited" }), change("a.java"))).toThrow(/changed while/);
  });

  it("puts files back where a later one cannot be written", () => {
    const cwd = project({ "a.java": "old" });
    const first = prepareRewrite(cwd, change("a.java"));
    writeFileSync(join(cwd, "blocked"), "");
    expect(() => applyRewrites(cwd, [first, { ...first, path: "blocked/b.java" }])).toThrow(/cannot write/);
    expect(readFileSync(join(cwd, "a.java"), "utf8")).toBe("old");
  });
});
