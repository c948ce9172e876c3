import { execFileSync } from "node:child_process";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { isOnPath, project } from "../../support/project.ts";
import { SUBJECTS, type Subject } from "./subjects.ts";
import { verifyJava } from "./support.ts";

/** Soundness, held against the JVM. `OWNLINT_ALL_MUTANTS=1` tries every mutant instead of a sample. */

const SAMPLE = process.env.OWNLINT_ALL_MUTANTS ? Infinity : 16;

const REPLACEMENTS: Record<string, string[]> = {
  "+": ["-"],
  "-": ["+"],
  "*": ["+"],
  "/": ["*"],
  "%": ["/"],
  "&": ["|"],
  ">>>": [">>", "<<"],
  "<": ["<=", ">"],
  "<=": ["<", ">="],
  ">": [">=", "<"],
  "==": ["!=", "<="],
  "+=": ["-=", "="],
  "++": ["--"],
  "--": ["++"],
  a: ["b"],
  b: ["a"],
  "break;": [""],
  "box.add(a);": [""],
};

/** Each body that differs from this one in one token of its code. */
function mutantsOf(body: string): string[] {
  const tokens = /\/\*@.*?@\*\/|case \d|break;|box\.add\(a\);|\w+|>>>|\+\+|--|[-+<>=]=|\S/gs;
  return [...body.matchAll(tokens)].flatMap(({ 0: token, index }) => {
    const others = /^\d+$/.test(token)
      ? [`${Number(token) + 1}`, `(${Number(token) - 1})`]
      : (REPLACEMENTS[token] ?? []);
    return others.map((other) => `${body.slice(0, index)} ${other} ${body.slice(index + token.length)}`);
  });
}

function runJava(source: string): string[] {
  const cwd = project({ "Main.java": source });
  return execFileSync("java", ["-XX:TieredStopAtLevel=1", "Main.java"], { cwd, encoding: "utf8" }).trim().split("\n");
}

interface Variant {
  subject: Subject;
  body: string;
}

/** Whether some call of each variant, on one object, throws or misses its postcondition. */
function breaksContract(variants: readonly Variant[]): boolean[] {
  const classes = variants.map(
    ({ subject, body }, index) => `static class S${index} implements Trial { ${subject.members ?? ""}
      int run(int a, int b, int[] v) { ${body.replaceAll("TICK", "tick();")} }
      public boolean keeps(int a, int b, int[] v) {
        if (!(${subject.requires})) return true;
        int[] old = v.clone(); ${subject.before ?? ""}
        int r = run(a, b, v);
        return ${subject.ensures};
      } }`,
  );
  const lines = runJava(`import java.util.*;
    public class Main {
      interface Trial { boolean keeps(int a, int b, int[] v); }
      static class Endless extends Error {}
      static int fuel;
      static void tick() { if (--fuel < 0) throw new Endless(); }
      static boolean all(int n, java.util.function.IntPredicate p) { return java.util.stream.IntStream.range(0, n).allMatch(p); }
      static final int[] NUMBERS = {0, 1, 2, 3, -1, -7, 6, 7, 93, 99, 127, 128, 255, 256, -129, Integer.MAX_VALUE, Integer.MIN_VALUE};
      static final int[][] ARRAYS = {{}, {0}, {1, 0}, {3, 2, 1}, {7, 0, -1, 7}};
      static boolean breaks(Trial trial) {
        for (int a : NUMBERS) for (int b : NUMBERS) for (int[] v : ARRAYS) {
          fuel = 1000;
          try { if (!trial.keeps(a, b, v.clone())) return true; }
          catch (Endless e) {} catch (RuntimeException e) { return true; }
        }
        return false;
      }
      public static void main(String[] arguments) {
        for (Trial trial : new Trial[] {${variants.map((_, index) => `new S${index}()`)}}) System.out.println(breaks(trial));
      }
      ${classes.join("\n")}
    }`);
  return lines.map((line) => line === "true");
}

async function statusesOf(variants: readonly Variant[], timeout: number): Promise<string[]> {
  const classes = variants.map(
    ({ subject, body }, index) => `class S${index} { ${subject.members ?? ""}
      /*@ ${subject.contract} @*/
      int run(int a, int b, int[] v) { ${body.replaceAll("TICK", "")} } }`,
  );
  const { methods } = await verifyJava(classes.join("\n"), { codeMath: "java", timeout });
  return methods!.filter(({ name }) => name.endsWith(".run")).map(({ status }) => status);
}

describe.skipIf(!isOnPath("java", "-version"))("on the JVM", () => {
  test("no mutant that breaks its contract is proved", { timeout: 1_800_000 }, async () => {
    const originals = SUBJECTS.map((subject) => ({ subject, body: subject.body }));
    const mutants = SUBJECTS.flatMap((subject) => mutantsOf(subject.body).map((body) => ({ subject, body })));
    const breaks = breaksContract([...originals, ...mutants]);
    expect(breaks.splice(0, originals.length)).not.toContain(true);
    expect(await statusesOf(originals, 600)).toEqual(originals.map(() => "proved"));

    const broken = mutants.filter((_, index) => breaks[index]);
    const stride = Math.max(1, Math.floor(broken.length / SAMPLE));
    const tried = broken.filter((_, index) => index % stride === 0);
    const statuses = await statusesOf(tried, 60);
    expect(tried.length).toBeGreaterThanOrEqual(16);
    expect(
      tried
        .map(({ subject, body }, index) => `${statuses[index]}: ${subject.name}: ${body}`)
        .filter((line) => !line.startsWith("failed")),
    ).toEqual([]);
    if (SAMPLE === Infinity) console.log(`${mutants.length} mutants, ${broken.length} break their contract`);
  });

  test("integer expressions have the JVM's values", async () => {
    const declarations =
      "byte y = -77; short s = 30001; char c = 65000; int i = -2147483648, j = 123456789; long l = -987654321987654321L;";
    const { expression } = fc.letrec<{ expression: string }>((tie) => ({
      expression: fc.oneof(
        { maxDepth: 3, depthSize: "large" },
        fc.constantFrom("y", "s", "c", "i", "j", "l", "-1", "33", "0x80000001", "5L"),
        fc
          .tuple(tie("expression"), fc.constantFrom("+", "-", "*", "&", "|", "^", "<<", ">>", ">>>"), tie("expression"))
          .map((parts) => `(${parts.join(" ")})`),
        fc
          .tuple(tie("expression"), fc.constantFrom("/", "%"), fc.constantFrom("y", "j", "l", "-1"))
          .map((parts) => `(${parts.join(" ")})`),
        fc
          .tuple(fc.constantFrom("-", "~", "(byte)", "(short)", "(char)", "(int)", "(long)"), tie("expression"))
          .map((parts) => `(${parts.join(" ")})`),
        fc
          .tuple(fc.constantFrom("y", "s", "c"), fc.constantFrom("+=", "*=", ">>>=", "^="), tie("expression"))
          .map((parts) => `(${parts.join(" ")})`.replace(/^\((\w)/, "($1$1")),
      ),
    }));
    const expressions = fc.sample(expression, { seed: 6, numRuns: 150 });
    const setting = `${declarations} byte yy = y; short ss = s; char cc = c;`;
    const values = runJava(`public class Main { public static void main(String[] arguments) { ${setting}
      ${expressions.map((each) => `System.out.println((long) ${each});`).join("\n")} } }`);
    const claims = expressions.map((each, index) => `long v${index} = ${each}; assert v${index} == ${values[index]}L;`);
    const result = await verifyJava(`class T { static void run() { ${setting}\n${claims.join("\n")} } }`, {
      codeMath: "java",
    });
    expect(result.findings).toEqual([]);
    expect(result.methods).toMatchObject([{ status: "proved" }]);
  });
});
